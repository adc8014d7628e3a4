import type { ReactNode } from "react";
import { HISTORY_OPTION, type HistoryOptionKey } from "../../src/input/options/historyOptions.ts";
import { OPTION } from "../../src/input/options/options.ts";
import { isBlank } from "../../src/input/values/text.ts";
import { OptionField } from "../inputs/optionField.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import type { Memory } from "../state/useRemembered.ts";
import type { Target } from "./inputs.ts";
import { changeHistory } from "./stored.ts";

/** What every field of the room needs. */
export interface Form {
  memory: Memory;
  suggested: Target;
  errors: Record<string, string | undefined>;
}

export function TargetField({ form, name }: { form: Form; name: keyof Target }): ReactNode {
  const { memory, suggested, errors } = form;
  return (
    <OptionField
      compact
      option={OPTION[name]}
      value={memory.remembered.inputs[name] ?? ""}
      blank={suggested[name]}
      error={errors[name]}
      onChange={(value) => memory.update((now) => ({ inputs: { ...now.inputs, [name]: value } }))}
    />
  );
}

interface FieldProps {
  form: Form;
  name: HistoryOptionKey;
  blank?: string;
  compact?: boolean;
}

export function HistoryField({ form: { memory, errors }, name, ...look }: FieldProps): ReactNode {
  return (
    <OptionField
      {...look}
      option={HISTORY_OPTION[name]}
      value={memory.remembered.history?.inputs[name] ?? ""}
      error={errors[name]}
      onChange={(value) =>
        memory.update((now) => changeHistory(now, { inputs: { ...now.history?.inputs, [name]: value } }))
      }
    />
  );
}

interface TuckedProps {
  form: Form;
  title: string;
  names: HistoryOptionKey[];
  blanks?: Partial<Record<HistoryOptionKey, string>>;
}

/** Fields that few need. While they are out of sight, a line gives those that are set. */
export function TuckedFields({ form, title, names, blanks }: TuckedProps): ReactNode {
  const typed = form.memory.remembered.history?.inputs ?? {};
  const set = names
    .filter((name) => !isBlank(typed[name]))
    .map((name) => `${HISTORY_OPTION[name].label}: ${typed[name]}.`);
  return (
    <Disclosure title={title} needed={names.some((name) => form.errors[name])} whileShut={set.join(" ")}>
      {names.map((name) => (
        <HistoryField key={name} form={form} name={name} blank={blanks?.[name]} />
      ))}
    </Disclosure>
  );
}
