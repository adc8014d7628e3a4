import type { Caution } from "../../model/cautions.ts";
import { optionName, type Inputs } from "../options/options.ts";
import { durationText, parseDuration } from "../values/durations.ts";
import type { Naming } from "../values/text.ts";

/** The inputs, as they were typed and as they were understood. */
interface Understood {
  inputs: Inputs;
  naming: Naming;
}

/** Nobody asks people to stay on for seconds, so 15 and 0:15 mean minutes unless a unit says otherwise. */
function overtimeInSeconds({ inputs, naming }: Understood): string | null {
  const overtime = parseDuration(inputs.overtime ?? null);
  const lacksUnit = overtime?.form === "number" || overtime?.form === "mm:ss";
  if (!lacksUnit || overtime.seconds === 0 || overtime.seconds > 120) return null;
  const [read, meant] = [overtime.seconds, overtime.seconds * 60].map(durationText);
  return `${optionName("overtime", naming)} was read as ${read}. If you mean ${meant}, write it with its unit: ${meant}.`;
}

const SLIPS = [overtimeInSeconds];

/** Inputs that can be planned for, but are more likely a slip than meant. */
export function findSlips(understood: Understood): Caution[] {
  return SLIPS.flatMap((slip) => slip(understood) ?? []).map((text) => ({ kind: "input", text }));
}
