/** What planning sheets look up in TTGA.SUMMARY. Like its other labels, these are in users' formulas, and must not change. */
export const SUMMARY_LABELS = {
  verdict: "Verdict",
  status: "Status",
  target: "Target",
  serviceLevel: "Service level (share)",
  lowestLevel: "Level of the lowest slot (share)",
  asa: "Speed of answer, ASA (seconds)",
  abandoned: "Abandoned (share)",
  occupancy: "Occupancy (share)",
  paidHours: "Paid hours",
  fte: "FTE",
  cost: "Cost",
  cautions: ["Caution 1", "Caution 2", "Caution 3", "Caution 4", "Caution 5", "Caution 6"],
} as const;

export const STATUSES = {
  holds: "Holds",
  cautioned: "Holds with cautions",
  unclear: "Unclear",
  misses: "Does not hold",
} as const;
