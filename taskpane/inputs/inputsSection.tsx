import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Option, OptionKey } from "../../src/input/options/options.ts";
import { TARGET_OPTIONS } from "../../src/input/options/targetOptions.ts";
import { isBlank } from "../../src/input/values/text.ts";
import type { TemplateReading } from "../../src/templates/read.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { DataTable } from "../parts/dataTable.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import type { Remembered } from "../state/remembered.ts";
import type { Understanding } from "../state/understand.ts";
import type { Memory } from "../state/useRemembered.ts";
import { FIELDS, isOnFirstScreen } from "./fields.ts";
import { OptionField } from "./optionField.tsx";
import { BySlotField } from "./bySlotField.tsx";
import { TargetChoices, TargetSentence } from "./targetChoices.tsx";

const BASIC = FIELDS.filter(isOnFirstScreen);
const ADVANCED = ["basic", "advanced"].flatMap((level) =>
  FIELDS.filter((option) => option.level === level && !isOnFirstScreen(option) && !TARGET_OPTIONS.includes(option.key)),
);

// Room for the longest help, so that nothing jumps as the focus moves.
const useStyles = makeStyles({ help: { minHeight: "48px" } });

interface Props {
  workbook: OpenWorkbook;
  memory: Memory;
  understanding: Understanding;
  /** A blank field is no mistake until a run has been asked for. */
  hasTried: boolean;
  /** A last line. */
  children?: ReactNode;
}

export function InputsSection({ workbook, memory, understanding, hasTried, children }: Props): ReactNode {
  const { remembered, update } = memory;
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const [focused, setFocused] = useState(BASIC[0]);
  const { inputs } = remembered;
  const { fieldErrors, forecast, study, bySlotProblem } = understanding;
  const blanks: Remembered["inputs"] = {
    handleTime: forecast?.handleTime ? `from ${forecast.handleTime.source}` : undefined,
    arrivalsPer: forecast?.hourlyRate ? "hour" : undefined,
  };
  // Naming the span at all has shifts chosen on the queue, so going back to every slot must leave no trace.
  const change = (key: OptionKey, value: string): void =>
    update((now) => ({ inputs: { ...now.inputs, [key]: key === "levelOver" && value === "slot" ? "" : value } }));
  const field = (option: Option): ReactNode => (
    <OptionField
      key={option.key}
      option={option}
      value={inputs[option.key] ?? ""}
      error={hasTried || !isBlank(inputs[option.key]) ? fieldErrors[option.key] : undefined}
      blank={blanks[option.key]}
      onChange={(value) => change(option.key, value)}
      compact={isOnFirstScreen(option)}
      onFocus={isOnFirstScreen(option) ? () => setFocused(option) : undefined}
    />
  );
  const changed = ADVANCED.filter(
    ({ key, default: usual }) => !isBlank(inputs[key]) && inputs[key] !== (blanks[key] ?? String(usual)),
  ).map(({ label }) => label);
  if (remembered.bySlot) changed.unshift("Inputs by slot");
  return (
    <Section title="Inputs">
      {BASIC.map(field)}
      <p aria-hidden className={mergeClasses(shared.note, styles.help)}>
        <b>{focused.label}.</b> {focused.help}
      </p>
      <TargetSentence study={study} />
      <TargetChoices {...{ inputs, fieldErrors, field }} onChange={change} />
      <Disclosure
        title="Advanced"
        needed={bySlotProblem !== undefined || ADVANCED.some(({ key }) => fieldErrors[key])}
        whileShut={changed.length > 0 ? `Changed: ${changed.join(", ")}.` : "Shrinkage, opening hours and more."}
      >
        {field(ADVANCED[0])}
        <BySlotField workbook={workbook} memory={memory} problem={bySlotProblem} />
        {ADVANCED.slice(1).map(field)}
      </Disclosure>
      {children}
    </Section>
  );
}

/** A template's inputs have one home, its cells, so here they can only be looked at. */
export function TemplateInputs({
  inputs,
  study,
  children,
}: Pick<TemplateReading, "inputs" | "study"> & Pick<Props, "children">): ReactNode {
  const shared = useSharedStyles();
  return (
    <Section title="Inputs">
      <TargetSentence study={study} />
      <p className={shared.note}>These follow the sheet. Change them in its yellow cells.</p>
      <DataTable label="The template's inputs" rows={inputs.map(({ label, text }) => [label, text])} />
      {children}
    </Section>
  );
}
