export interface Written {
  kind: "written";
  names: string[];
  isReplacement?: boolean;
  /** Why the last results still stand, though they were to be replaced. */
  aside?: string;
}

/** How far a result's sheets have got. */
export type Writing = { kind: "writing" } | Written | { kind: "refused"; message: string };
