import { Button, Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { HISTORY_CHOICES } from "../../src/input/options/choices.ts";
import { Corrections } from "../forecast/corrections.tsx";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { placeText } from "../state/places.ts";
import { type Form, TargetField, TuckedFields } from "./fields.tsx";
import type { Fitting } from "./useFit.ts";
import { OFFERS } from "./visit.ts";

interface Props {
  form: Form;
  fitting: Fitting;
  isBusy: boolean;
  /** Whether the handle time has its field elsewhere. */
  asksHandleTime: boolean;
  onSelection(): void;
  onExample(): void;
  onTotal(): void;
}

export function HistorySection({ form, fitting, isBusy, asksHandleTime, ...on }: Props): ReactNode {
  const shared = useSharedStyles();
  const { place, choices = {} } = form.memory.remembered.history ?? {};
  const { reading, problem } = fitting.read ?? {};
  return (
    <Section title="History">
      {!fitting.read && (
        <p className={shared.text}>
          Select your phone system's interval report or call log, or any one cell in it. TTGA fits itself to your
          centre, tests the fit on days that it has not seen, and forecasts next week.
        </p>
      )}
      {reading && !fitting.result && !isBusy && <Notice intent="info">{OFFERS[reading.kind]}</Notice>}
      <TargetField form={form} name="targetWait" />
      <div className={shared.row}>
        <Button appearance={place ? "secondary" : "primary"} disabledFocusable={isBusy} onClick={on.onSelection}>
          Fit to selection
        </Button>
      </div>
      {!fitting.read && (
        <p className={shared.note}>
          No history to hand? Try{" "}
          <Link inline className={shared.link} onClick={on.onExample}>
            a made-up one
          </Link>
          , or start from{" "}
          <Link inline className={shared.link} onClick={on.onTotal}>
            a total
          </Link>
          .
        </p>
      )}
      <div role="status" hidden={!place}>
        <p className={shared.strong}>{place && placeText(place)}</p>
        <p className={shared.text}>{reading?.reading}</p>
      </div>
      {reading?.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {problem && <Notice intent="error">{problem.message}</Notice>}
      {place && (
        <Corrections
          among={HISTORY_CHOICES}
          choices={choices}
          controls={reading?.controls}
          questions={problem?.questions}
          onChange={(change) => fitting.correct({ ...choices, ...change })}
        />
      )}
      <TuckedFields
        form={form}
        title="Advanced"
        names={[
          "reportWait",
          "reportBasis",
          "testDays",
          ...(asksHandleTime ? [] : (["handleTime"] as const)),
          "slotMinutes",
          "seed",
          ...(fitting.result ? [] : (["holidays"] as const)),
        ]}
      />
    </Section>
  );
}
