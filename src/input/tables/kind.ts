import type { Role } from "./headerWords.ts";

/** All that the finder knows of a kind of table that has figures by time. */
export interface TableKind {
  /** For messages: "The forecast". */
  subject: string;
  /** What its rows count, for messages: "arrivals". */
  counted: string;
  /** What its telling headers say. The first is what the table is about, and the others may stand in for it. */
  roles: [Role, ...Role[]];
}

export const HISTORY: TableKind = { subject: "The history", counted: "calls", roles: ["arrivals", "answered"] };
