// All of History that loads with the pane: the ways in.
import { Link, Spinner } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { ALWAYS_AVAILABLE } from "../../src/report/unfitted.ts";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useAction } from "../parts/useAction.ts";
import type { RoomProps } from "./room.tsx";
import { OFFERS, type OnVisit } from "./visit.ts";

/** Loads the room at the first visit. */
export function HistoryDoor(props: RoomProps): ReactNode {
  const shared = useSharedStyles();
  const [room, setRoom] = useState<typeof import("./room.tsx") | null>(null);
  const { failure, perform } = useAction();
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => perform(async () => setRoom(await import("./room.tsx"))), []);
  if (room) return <room.HistoryRoom {...props} />;
  return (
    <Section title="History">
      {failure ? (
        <Notice intent="error" action={{ label: "Try again", onClick: failure.retry }}>
          {failure.message}
        </Notice>
      ) : (
        <Spinner size="extra-tiny" label="Loading…" />
      )}
      <Link className={shared.start} onClick={() => props.onLeave()}>
        Back to the plan
      </Link>
    </Section>
  );
}

export function NoForecastLine({ onVisit }: { onVisit: OnVisit }): ReactNode {
  const shared = useSharedStyles();
  const link = (text: string, purpose: "history" | "total"): ReactNode => (
    <Link inline className={shared.link} onClick={() => onVisit({ for: purpose })}>
      {text}
    </Link>
  );
  return (
    <p className={shared.note}>
      No forecast? Start from {link("your history", "history")} or {link("a total", "total")}.
    </p>
  );
}

/** Under the inputs. Once they are fitted, it is only the way back. */
export function FitLine({ isFitted, onVisit }: { isFitted: boolean; onVisit: OnVisit }): ReactNode {
  const shared = useSharedStyles();
  return (
    <p className={shared.note}>
      {!isFitted && `${ALWAYS_AVAILABLE} `}
      <Link inline className={shared.link} onClick={() => onVisit({ for: "history" })}>
        {isFitted ? "Open History" : "Fit it to your history"}
      </Link>
    </p>
  );
}

export function HistoryOffer({ kind, onAccept }: { kind: keyof typeof OFFERS; onAccept(): void }): ReactNode {
  return (
    <Notice intent="info" action={{ label: "Fit to this history", onClick: onAccept }}>
      {OFFERS[kind]}
    </Notice>
  );
}
