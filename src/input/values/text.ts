import type { CellValue } from "../../model/grid.ts";

/** How messages name an input: as a worksheet argument, a command-line flag or a label in the pane. */
export type Naming = "name" | "flag" | "label";

const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;

/** A cell as text, without the invisible marks, wide digits and odd spaces that exports leave in it. */
export function textOf(value: CellValue | undefined): string {
  const text = String(value ?? "");
  if (/^[!-~]*$/.test(text)) return text;
  return text.normalize("NFKC").replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

export function isBlank(value: CellValue | undefined): boolean {
  return value === null || value === undefined || (typeof value === "string" && textOf(value) === "");
}

/** A user's text for a message, cut short so that the message fits in a cell's error. */
export function quoted(value: CellValue | undefined, longest = 30): string {
  const text = textOf(value).replace(/\p{Cc}/gu, "?");
  return `'${text.length > longest ? `${text.slice(0, longest - 1)}…` : text}'`;
}

/** Lower case without accents. */
export function folded(text: string): string {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replace(/ß/g, "ss").replace(/ł/g, "l");
}

/** What is left of a name when case, spaces and hyphens are ignored. */
export const squashed = (name: string): string => folded(textOf(name)).replace(/[\s_\-–]+/g, "");

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** "a, b or c", with no more than `most` of them spelled out. */
export function listText(items: string[], joiner: "and" | "or", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const swap = previous[column] + Number(from[row] !== to[column]);
      current.push(Math.min(swap, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[to.length];
}

/** The known name that a mistyped or shortened one most likely stands for. */
export function nearestName(typed: string, names: readonly string[]): string {
  const wanted = squashed(typed).slice(0, 40);
  const distances = names.map(squashed).map((name) => {
    const isPart = wanted.length > 2 && (name.includes(wanted) || wanted.includes(name));
    return editDistance(wanted, name) / (isPart ? 10 : 1);
  });
  return names[distances.indexOf(Math.min(...distances))];
}
