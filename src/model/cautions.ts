export const CAUTION_KINDS = ["closing", "closed", "abandoned", "basis", "occupancy", "input"] as const;
export type CautionKind = (typeof CAUTION_KINDS)[number];

/** A fact that a manager would want to hear before signing a plan, with its figure and the option that mends it. */
export interface Caution {
  kind: CautionKind;
  text: string;
}
