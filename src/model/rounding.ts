import type { Rounding } from "./settings.ts";

// 21 / 0.7 is 30.000000000000004, and must not round up to 31.
const TOLERANCE = 1e-9;

/** A number of people that is whole but for floating-point error, made whole. */
export function snapToWhole(people: number): number {
  const whole = Math.round(people);
  return Math.abs(people - whole) <= TOLERANCE * Math.max(1, whole) ? Math.abs(whole) : people;
}

export function roundStaff(people: number, rounding: Rounding): number {
  const snapped = snapToWhole(people);
  if (rounding === "none") return snapped;
  return { up: Math.ceil, nearest: Math.round, down: Math.floor }[rounding](snapped);
}

/** The people on duty, of those who are paid, under one shrinkage or one for each slot. */
export function onDutyOf(staff: number[], shrinkage: number | number[]): number[] {
  return staff.map((people, slot) =>
    snapToWhole(people * (1 - (typeof shrinkage === "number" ? shrinkage : shrinkage[slot]))),
  );
}
