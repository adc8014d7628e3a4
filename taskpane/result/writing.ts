/** How far a result's sheets have got. */
export type Writing = { kind: "writing" } | { kind: "written"; names: string[] } | { kind: "refused"; message: string };
