export type CautionKind =
  "closing" | "carryover" | "limit" | "budget" | "closed" | "abandoned" | "basis" | "occupancy" | "input";

/** A fact that a manager would want to hear before signing a plan, with its figure and the option that mends it. */
export interface Caution {
  kind: CautionKind;
  text: string;
}
