import { Field, Input, Select } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Choice, ReadChoices } from "../../src/input/options/choices.ts";
import type { Control, Forecast } from "../../src/input/forecast/forecastTypes.ts";
import type { Question } from "../../src/model/errors.ts";
import { Disclosure } from "../parts/disclosure.tsx";
import { useSharedStyles } from "../parts/styles.ts";

// The reader trims what it is given, so no real choice can have this value.
const TYPE_IT = " type it ";

interface FieldProps {
  choice: Choice;
  /** What the user chose, or "". */
  made: string;
  control?: Control;
  question?: Question;
  onChange(value: string): void;
}

function ChoiceField({ choice, made, control, question, onChange }: FieldProps): ReactNode {
  const shared = useSharedStyles();
  // Where there is nothing to choose from, the box to type in is open at once.
  const [typed, setTyped] = useState<string | null>(question?.candidates.length === 0 ? made : null);
  // A choice that makes the table unreadable takes its control away, but the user still needs the other candidates.
  const [known, setKnown] = useState(choice.values ?? []);
  const offered = (question ?? control)?.candidates;
  if (offered && offered !== known) setKnown(offered);
  const candidates =
    made && !known.some(({ value }) => value === made) ? [...known, { value: made, label: made }] : known;
  const found = !made && candidates.find(({ value }) => value === control?.chosen);
  const pick = (value: string): void => {
    setTyped(value === TYPE_IT ? made : null);
    if (value !== TYPE_IT) onChange(value);
  };
  return (
    <>
      <Field label={choice.label} hint={choice.help} validationState={question ? "error" : "none"}>
        <Select
          className={shared.control}
          value={typed === null ? made : TYPE_IT}
          onChange={(_, { value }) => pick(value)}
        >
          <option value="">{question ? "Choose…" : found ? `${found.label} (automatic)` : "Automatic"}</option>
          {candidates.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
          {!choice.values && <option value={TYPE_IT}>Type it…</option>}
        </Select>
      </Field>
      {typed !== null && (
        <Input
          aria-label={`${choice.label}, typed`}
          className={shared.control}
          value={typed}
          maxLength={200}
          onChange={(_, { value }) => setTyped(value)}
          onBlur={() => onChange(typed)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // Enter settles the choice here. It must not also start a run on the old reading.
            event.preventDefault();
            onChange(typed);
          }}
        />
      )}
    </>
  );
}

interface Props {
  /** The corrections that this kind of table can take. */
  among: readonly Choice[];
  choices: ReadChoices;
  /** Those of the reading, where there is one. */
  controls?: Forecast["controls"];
  questions?: Question[];
  onChange(change: ReadChoices): void;
}

export function Corrections({ among, choices, controls, questions = [], onChange }: Props): ReactNode {
  const questionOn = (key: string): Question | undefined => questions.find(({ choice }) => choice === key);
  // A question narrows the list to what settles it. Without a reading or a question, any choice may be the way out.
  const bears = ({ key, fileOnly }: Choice): boolean =>
    questions.length > 0 ? !!questionOn(key) : controls ? key in controls : !fileOnly;
  const corrected = among.filter(({ key }) => choices[key]).map(({ label }) => label);
  return (
    <Disclosure
      title="Correct the reading"
      needed={questions.length > 0}
      whileShut={corrected.length > 0 && `Corrected: ${corrected.join(", ")}.`}
    >
      {among
        .filter((choice) => bears(choice) || choice.key in choices)
        .map((choice) => (
          <ChoiceField
            key={choice.key}
            choice={choice}
            made={choices[choice.key] ?? ""}
            control={controls?.[choice.key]}
            question={questionOn(choice.key)}
            onChange={(value) => onChange({ [choice.key]: value })}
          />
        ))}
    </Disclosure>
  );
}
