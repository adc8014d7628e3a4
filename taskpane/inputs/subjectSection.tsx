import { Button, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { listText } from "../../src/input/values/text.ts";
import { InputError } from "../../src/model/errors.ts";
import type { Subject } from "../../src/report/comparison.ts";
import { countText } from "../../src/report/wording.ts";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useAction } from "../parts/useAction.ts";
import { placeText, selectedPlace } from "../state/places.ts";
import { SUBJECTS } from "../state/remembered.ts";
import type { Understanding } from "../state/understand.ts";
import type { Memory } from "../state/useRemembered.ts";

interface Props {
  workbook: OpenWorkbook;
  memory: Memory;
  understanding: Understanding;
  hasTried: boolean;
}

export function SubjectSection({
  workbook,
  memory: { remembered, update },
  understanding,
  hasTried,
}: Props): ReactNode {
  const shared = useSharedStyles();
  const { isBusy, failure, perform } = useAction();
  const { subject, source, shiftTypes: place } = remembered;
  const { shiftTypes, subjectProblem } = understanding;
  const picksTypes = subject === "shifts" && source?.kind === "range";
  const awaitsTypes = picksTypes && !place;
  const problem = (picksTypes && failure?.message) || (awaitsTypes && !hasTried ? undefined : subjectProblem);
  const takeTypes = async (): Promise<void> => {
    const selected = await selectedPlace(workbook);
    if (!selected) throw new InputError("The selection is empty. Select your shift table, or any one cell in it.");
    update(() => ({ shiftTypes: selected }));
  };
  return (
    <Section title="What to check">
      <RadioGroup
        aria-label="What to check"
        value={subject}
        onChange={(_, { value }) => update(() => ({ subject: value as Subject }))}
      >
        {Object.entries(SUBJECTS).map(([value, label]) => (
          <Radio key={value} value={value} label={label} />
        ))}
      </RadioGroup>
      {problem && <Notice intent="error">{problem}</Notice>}
      {shiftTypes && (
        <p className={shared.note}>
          {countText(shiftTypes.length, "shift type")} from {picksTypes && place ? placeText(place) : "the sheet"}:{" "}
          {listText(
            shiftTypes.map(({ name }) => name),
            "and",
          )}
          .
        </p>
      )}
      {awaitsTypes && (
        <p className={shared.note}>
          Select a table with a row for each kind of shift. It needs the columns Name, First start and Hours, and may
          have Last start, Break minutes, Break earliest, Break latest, Cost, Max people, Days, and the same three for a
          First break and a Second break.
        </p>
      )}
      {picksTypes && (
        <Button className={shared.start} disabledFocusable={isBusy} onClick={() => perform(takeTypes)}>
          Use selected shift types
        </Button>
      )}
    </Section>
  );
}
