import { Field, Input, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { WEEKDAY_NAMES } from "../../src/history/forecast/dates.ts";
import { PATTERNS } from "../../src/history/forecast/patterns.ts";
import { PERIODS } from "../../src/history/forecast/spread.ts";
import { clockText } from "../../src/model/calendar.ts";
import type { InputError } from "../../src/model/errors.ts";
import { OptionField } from "../inputs/optionField.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { attempt } from "../state/cells.ts";
import { type Form, TargetField, TuckedFields } from "./fields.tsx";
import * as pattern from "./pattern.ts";
import { changeHistory } from "./stored.ts";

const useStyles = makeStyles({
  compact: { gridTemplateColumns: "104px minmax(0, 1fr)" },
  grid: { display: "grid", alignItems: "center", gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}` },
  week: { gridTemplateColumns: "auto minmax(0, 2fr) minmax(0, 3fr)" },
  day: { gridTemplateColumns: "repeat(2, auto minmax(0, 1fr))" },
});

interface EditorProps {
  draft: pattern.TotalDraft;
  onChange(draft: pattern.TotalDraft): void;
}

function PatternEditor({ draft, onChange }: EditorProps): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const problem = attempt(() => pattern.readPattern(draft)).error as InputError | undefined;
  const box = (key: string, label: string, value: string): ReactNode => (
    <Input
      size="small"
      aria-label={label}
      aria-invalid={problem?.field === key}
      className={shared.control}
      value={value}
      maxLength={20}
      onChange={(_, data) => onChange({ ...draft, [key]: data.value })}
    />
  );
  const isChanged = Object.keys(draft).some((key) => !["total", "per", "handleTime", "pattern"].includes(key));
  return (
    <Disclosure title="See or change the pattern" needed={!!problem} whileShut={isChanged && "You have changed it."}>
      <p className={shared.note}>Twice the weight means twice the calls, and 0 means shut. Weights need not add up.</p>
      <div className={mergeClasses(styles.grid, styles.week)}>
        {["Day", "Weight", "Open"].map((title) => (
          <b key={title} className={shared.note}>
            {title}
          </b>
        ))}
        {WEEKDAY_NAMES.map((name, day) => (
          <Fragment key={name}>
            <span>{name}</span>
            {box(pattern.weightKey(day), `${name}'s weight`, pattern.weightText(draft, day))}
            {Number(pattern.weightText(draft, day)) === 0 ? (
              <span className={shared.note}>Shut</span>
            ) : (
              box(pattern.hoursKey(day), `${name}'s hours`, pattern.hoursText(draft, day))
            )}
          </Fragment>
        ))}
      </div>
      {problem && (
        <Notice intent="error" role="status">
          {problem.message}
        </Notice>
      )}
      <b className={shared.note}>The weight of each interval</b>
      <div className={mergeClasses(styles.grid, styles.day)}>
        {attempt(() => pattern.listStarts(draft)).value?.map((start) => (
          <Fragment key={start}>
            <span>{clockText(start)}</span>
            {box(pattern.shareKey(start), `Weight of ${clockText(start)}`, pattern.shareText(draft, start))}
          </Fragment>
        ))}
      </div>
    </Disclosure>
  );
}

/** A blank field is no mistake until a plan has been asked for. */
export function TotalSection({ form, hasTried }: { form: Form; hasTried: boolean }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const draft = form.memory.remembered.history?.total ?? {};
  const change = (total: pattern.TotalDraft): void => form.memory.update((now) => changeHistory(now, { total }));
  const chosen = pattern.choosePattern(draft);
  const field = (key: keyof typeof pattern.TOTAL_FIELDS): ReactNode => (
    <OptionField
      compact
      option={pattern.TOTAL_FIELDS[key]}
      value={draft[key] ?? ""}
      error={
        hasTried || draft[key] ? (attempt(() => pattern.readTotalField(draft, key)).error as Error)?.message : undefined
      }
      onChange={(value) => change({ ...draft, [key]: value })}
    />
  );
  const list = (
    label: string,
    value: string,
    values: readonly string[],
    onPick: (value: string) => void,
  ): ReactNode => (
    <Field label={label} orientation="horizontal" className={styles.compact}>
      <Select className={shared.control} value={value} onChange={(_, data) => onPick(data.value)}>
        {values.map((one) => (
          <option key={one}>{one}</option>
        ))}
      </Select>
    </Field>
  );
  return (
    <Section title="Start from a total">
      <p className={shared.text}>TTGA spreads your total over the days and hours of a week, and builds a live plan.</p>
      {field("total")}
      {list("Per", pattern.choosePeriod(draft), PERIODS, (per) => change({ ...draft, per }))}
      {field("handleTime")}
      <TargetField form={form} name="targetWait" />
      <TargetField form={form} name="serviceLevel" />
      {list(
        "Pattern",
        chosen.name,
        PATTERNS.map(({ name }) => name),
        (name) => change({ total: draft.total, per: draft.per, handleTime: draft.handleTime, pattern: name }),
      )}
      <Notice intent="info">{chosen.description} Once you have a few weeks of history, use that instead.</Notice>
      <PatternEditor draft={draft} onChange={change} />
      <TuckedFields
        form={form}
        title="Days and holidays"
        names={["from", "days", "holidays"]}
        blanks={{ from: "next Monday", days: "one week" }}
      />
    </Section>
  );
}
