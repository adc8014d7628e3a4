import { freeSheetNames } from "./sheetNames.ts";
import type { OpenWorkbook, SheetTab } from "./workbook.ts";

/** A sheet of ours, as it read just after it was written. */
export interface OwnSheet extends SheetTab {
  fingerprint: string;
}

export async function markSheets(workbook: OpenWorkbook, names: string[]): Promise<OwnSheet[]> {
  const marked: OwnSheet[] = [];
  for (const tab of await workbook.listSheets())
    if (names.includes(tab.name)) marked.push({ ...tab, fingerprint: await workbook.fingerprintSheet(tab.id) });
  return marked;
}

/** Matches a formula that names one of the sheets: Slots!A1, 'Slots (2)'!A1, or an end of Summary:Slots!A1. */
export function referencePattern(sheetNames: string[]): RegExp {
  const name = `(${sheetNames.map((one) => one.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|")})`;
  return new RegExp(`[^\\w.\\]]${name}(!|:[\\w.]+!)|[':]${name}('!|:[^']+'!)`, "i");
}

/** Why the user may want the sheets, or null. One sheet speaks for all, since they are read together. */
async function findClaim(
  workbook: OpenWorkbook,
  earlier: OwnSheet[],
  standing: OwnSheet[],
  tabs: SheetTab[],
): Promise<string | null> {
  const renamed = earlier.find(({ id, name }) => tabs.some((tab) => tab.id === id && tab.name !== name));
  if (renamed) return `${renamed.name} has been renamed`;
  for (const { id, name, fingerprint } of standing)
    if ((await workbook.fingerprintSheet(id)) !== fingerprint) return `${name} has been changed`;
  const place = await workbook.findFormula(
    referencePattern(standing.map(({ name }) => name)),
    standing.map(({ id }) => id),
  );
  return place && `${place} refers to them`;
}

export type Replacement =
  { kind: "replaced"; sheets: OwnSheet[] } | { kind: "kept"; reason: string } | { kind: "gone" };

/**
 * Takes the `earlier` results away, unless the user has made them their own, and gives the `fresh` ones the `wanted`
 * names. The fresh sheets are whole before this starts, so no failure leaves the workbook without results.
 */
export async function replaceResults(
  workbook: OpenWorkbook,
  { earlier, fresh, wanted }: { earlier: OwnSheet[]; fresh: OwnSheet[]; wanted: string[] },
): Promise<Replacement> {
  const tabs = (await workbook.listSheets()).filter((tab) => !fresh.some(({ id }) => id === tab.id));
  // By name, since a sheet's id may not outlast the saving of its file.
  const standing = earlier.flatMap((sheet) =>
    tabs.filter(({ name }) => name === sheet.name).map(({ id }) => ({ ...sheet, id })),
  );
  if (standing.length === 0) return { kind: "gone" };
  const reason = await findClaim(workbook, earlier, standing, tabs);
  if (reason) return { kind: "kept", reason };

  const removedIds = standing.map(({ id }) => id);
  const others = tabs.filter(({ id }) => !removedIds.includes(id)).map(({ name }) => name);
  const names = freeSheetNames(wanted, others);
  const sheets = fresh.map((sheet, index) => ({ ...sheet, name: names[index] }));
  await workbook.replaceSheets(
    removedIds,
    sheets.filter(({ name }, index) => name !== fresh[index].name),
  );
  return { kind: "replaced", sheets };
}
