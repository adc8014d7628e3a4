import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { OPTION, type Option, type OptionKey } from "../../src/input/options/options.ts";
import { isNone, readOption } from "../../src/input/options/optionValues.ts";
import { listTargetOptions } from "../../src/input/options/targetOptions.ts";
import { isBlank } from "../../src/input/values/text.ts";
import { hasTarget, type Study } from "../../src/model/study.ts";
import { wordWholeTarget } from "../../src/report/targetSentence.ts";
import { Disclosure } from "../parts/disclosure.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { attempt } from "../state/cells.ts";
import type { Remembered } from "../state/remembered.ts";
import type { FieldErrors } from "./fields.ts";

/** The target as it was understood. Nothing while an input is missing or refused. */
export function TargetSentence({ study }: { study?: Study }): ReactNode {
  const shared = useSharedStyles();
  if (!study || !hasTarget(study)) return null;
  return (
    <p className={shared.text}>
      <b>Target:</b> {wordWholeTarget(study)}.
    </p>
  );
}

interface Props {
  inputs: Remembered["inputs"];
  fieldErrors: FieldErrors;
  field(option: Option): ReactNode;
  onChange(key: OptionKey, value: string): void;
}

/** The rest of a target: out of sight until it is asked for, and then only what applies. */
export function TargetChoices({ inputs, fieldErrors, field, onChange }: Props): ReactNode {
  const shared = useSharedStyles();
  const hasPatience = Boolean(attempt(() => readOption("patience", inputs.patience, "label")).value);
  const keys = listTargetOptions(inputs, hasPatience);
  const limits: OptionKey[] = keys.filter((key) => key === "staffHours" || key === "maxStaff");
  const hasNoLevel = isNone(inputs.serviceLevel);
  const given = keys.filter((key) => !isBlank(inputs[key])).map((key) => OPTION[key].label);
  return (
    <Disclosure
      title="More on the target"
      needed={keys.some((key) => fieldErrors[key])}
      whileShut={given.length > 0 ? `Set: ${given.join(", ")}.` : "A day's target, caps or a fixed headcount."}
    >
      {keys.filter((key) => !limits.includes(key)).map((key) => field(OPTION[key]))}
      {!hasPatience && !keys.includes("maxAbandoned") && keys.includes("maxAsa") && (
        <p className={shared.note}>With a patience, you can also cap the share who give up.</p>
      )}
      {(hasNoLevel || !isBlank(inputs.maxAsa) || !isBlank(inputs.maxAbandoned)) && (
        <Checkbox
          label="No service level: the caps alone"
          checked={hasNoLevel}
          onChange={(_, { checked }) => onChange("serviceLevel", checked ? "none" : "")}
        />
      )}
      {limits.map((key) => field(OPTION[key]))}
    </Disclosure>
  );
}
