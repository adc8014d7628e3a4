import { makeStyles, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Notice } from "../parts/notice.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import type { Writing } from "./writing.ts";

const useStyles = makeStyles({ spinner: { justifyContent: "start" } });

export function WritingNotice({ writing, onWriteAgain }: { writing: Writing; onWriteAgain(): void }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  if (writing.kind === "refused") {
    return (
      <Notice intent="error" action={{ label: "Write sheets again", onClick: onWriteAgain }}>
        The result is kept here, but its sheets were not written. {writing.message}
      </Notice>
    );
  }
  return (
    <>
      <div role="status" className={shared.note}>
        {writing.kind === "written" ? (
          `Written to ${writing.names.join(", ")}${writing.isReplacement ? ", in place of the last results" : ""}.`
        ) : (
          <Spinner
            size="extra-tiny"
            label={{ children: "Writing the sheets…", className: shared.note }}
            className={styles.spinner}
          />
        )}
      </div>
      {writing.kind === "written" && writing.aside && <Notice intent="info">{writing.aside}</Notice>}
    </>
  );
}
