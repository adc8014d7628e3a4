/** What the pane needs to offer the templates, without the code that builds them. */
export const CATALOGUE = [
  {
    id: "call-centre-day",
    title: "Call centre day",
    description:
      "A support line in half-hours: from calls to the people needed, their shifts, and the level they give.",
  },
  {
    id: "emergency-week",
    title: "Emergency department week",
    description: "Seven days by the hour, round the clock, with night shifts that run on into the next day.",
  },
  {
    id: "week-of-days",
    title: "Week of days",
    description: "Seven days by the hour, closed at night and with shorter hours at the weekend.",
  },
] as const;

export type TemplateId = (typeof CATALOGUE)[number]["id"];
