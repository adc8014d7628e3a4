import { cleanLabel } from "./excelLimits.ts";

const LONGEST_NAME = 31;

function legalName(name: string): string {
  const plain = cleanLabel(name)
    .replace(/[/\\?*:[\]\n]/g, " ")
    .slice(0, LONGEST_NAME)
    .replace(/^['\s]+|['\s]+$/g, "");
  return plain === "" || plain.toLowerCase() === "history" ? `${plain} sheet`.trim() : plain;
}

/** Names that Excel accepts and that no sheet has yet. Sheets that are added together get the same number. */
export function freeSheetNames(wanted: string[], existing: string[]): string[] {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const names = wanted.map((name) => cleanLabel(legalName(name).slice(0, LONGEST_NAME - suffix.length)) + suffix);
    if (!names.some((name) => taken.has(name.toLowerCase()))) return names;
  }
}
