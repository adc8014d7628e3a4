import type { Problem, ReadChoices } from "../../options/choices.ts";
import type { Header } from "../../tables/headers.ts";
import type { Role } from "../../tables/headerWords.ts";
import type { Table } from "../../tables/table.ts";

/** A table's columns of numbers and durations, and what has been noticed in choosing among them. */
export interface Picking {
  table: Table;
  choices: ReadChoices;
  free: Header[];
  warnings: (string | Problem)[];
}

export const withRole = ({ free }: Picking, ...roles: (Role | null)[]): Header[] =>
  free.filter(({ role }) => roles.includes(role));

export const columnsOf = (headers: Header[]): number[] => headers.map(({ column }) => column);
