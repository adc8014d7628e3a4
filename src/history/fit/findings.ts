import type { Doubt, Fit, FittedName, Unfitted } from "./types.ts";

/** What one part of a fit found, and what it has to say. */
export type Findings = Partial<Pick<Fit, "values" | "shapes" | "unfitted" | "doubts" | "unevenness">>;

export const leaveOut = (name: FittedName, wants: Unfitted["wants"], text: string): Findings => ({
  unfitted: [{ name, wants, text }],
});

export const doubt = (kind: Doubt["kind"], text: string): Findings => ({ doubts: [{ kind, text }] });

/** Parts that are false or null have nothing to say. */
export function joinFindings(...parts: (Findings | false | null)[]): Required<Findings> {
  const found = parts.flatMap((part) => part || []);
  return {
    values: Object.assign({}, ...found.map(({ values }) => values)),
    shapes: Object.assign({}, ...found.map(({ shapes }) => shapes)),
    unfitted: found.flatMap(({ unfitted = [] }) => unfitted),
    doubts: found.flatMap(({ doubts = [] }) => doubts),
    unevenness: found.find(({ unevenness }) => unevenness)?.unevenness ?? 0,
  };
}
