/** What templates look up in TTGA.SUMMARY. Like its other labels, these are in users' formulas, and must not change. */
export const SUMMARY_LABELS = {
  verdict: "Verdict",
  status: "Status",
  cautions: ["Caution 1", "Caution 2", "Caution 3", "Caution 4", "Caution 5", "Caution 6"],
} as const;

export const STATUSES = {
  holds: "Holds",
  cautioned: "Holds with cautions",
  unclear: "Unclear",
  misses: "Does not hold",
} as const;
