import { freeSheetNames } from "../sheetNames.ts";
import type { SheetTab, Workbook } from "../workbook.ts";
import { Batch } from "./batch.ts";
import { drawSheet } from "./drawSheet.ts";
import { explained } from "./failure.ts";
import { fingerprintSheet, listSheets } from "./inspect.ts";

// Every sheet is reached by its id from the add-in's own workbook, never as the active one, so nothing can land in
// another workbook. But while another is in front, desktop Excel refuses to add, delete, freeze or show a sheet.
const SWITCH_CODES = ["InactiveWorkbook", "GeneralException", "InvalidSelection"];

function explainWrite(error: unknown, attempt: string, aftermath = ""): Error {
  const { code = "", message = "" } = Object(error) as { code?: string; message?: string };
  if (!SWITCH_CODES.includes(code)) return explained(error, attempt, aftermath);
  const advice = "If you switched to another workbook, stay in this one and try again.";
  return new Error(`Excel could not ${attempt} (${message.replace(/\.$/, "")}). ${advice} ${aftermath}`.trim(), {
    cause: error,
  });
}

/** Adds all of the sheets or none. Excel has no transactions, so a failure takes away what was added. */
export function sheetAdder(): Workbook["addSheets"] {
  /** The fingerprints, by id, of unfinished sheets that Excel would not take away at the time. */
  const leftovers = new Map<string, string>();

  async function noteLeftovers(context: Excel.RequestContext, ids: string[]): Promise<void> {
    for (const id of ids) leftovers.set(id, await fingerprintSheet(context, id));
  }

  async function clearLeftovers(context: Excel.RequestContext): Promise<void> {
    for (const { id } of leftovers.size > 0 ? await listSheets(context) : []) {
      if (leftovers.has(id) && leftovers.get(id) === (await fingerprintSheet(context, id)))
        context.workbook.worksheets.getItem(id).delete();
    }
    await context.sync();
    leftovers.clear();
  }

  return async (sheets) => {
    // By id, since someone else may take a name meanwhile, and their sheet must stay.
    const added: SheetTab[] = [];
    try {
      // This is refused while a cell is being edited, so the user hears why. Once writing has begun, it waits instead.
      const existing = await Excel.run((context) => clearLeftovers(context).then(() => listSheets(context)));
      const names = freeSheetNames(sheets.map(nameOf), existing.map(nameOf));
      await Excel.run({ delayForCellEdit: true }, async (context) => {
        const batch = new Batch(context);
        for (const [index, sheet] of sheets.entries()) {
          const worksheet = context.workbook.worksheets.add(names[index]);
          worksheet.load("id");
          await context.sync();
          added.push({ id: worksheet.id, name: names[index] });
          await drawSheet(worksheet, sheet, batch);
          await batch.send();
        }
      });
    } catch (error) {
      const ids = added.map(({ id }) => id);
      if (await removeSheets(ids)) throw explainWrite(error, "write the sheets", "The workbook is as it was.");
      const isNoted = await succeeds((context) => noteLeftovers(context, ids));
      const left = `Delete what is left of ${added.map(nameOf).join(", ")}: it is incomplete.`;
      throw explainWrite(error, "write the sheets", isNoted ? `${left} Trying again does that for you.` : left);
    }
    // The sheets are whole, whether or not Excel will turn to them.
    if (added.length > 0) await succeeds(async ({ workbook }) => workbook.worksheets.getItem(added[0].id).activate());
    return added.map(nameOf);
  };
}

/** It does not wait for a cell edit to end, since that edit may be on a sheet that is about to go. */
export function replaceSheets(removedIds: string[], renamed: SheetTab[]): Promise<void> {
  return Excel.run(async ({ workbook: { worksheets } }) => {
    for (const id of removedIds) worksheets.getItem(id).delete();
    for (const { id, name } of renamed) worksheets.getItem(id).name = name;
  }).catch((error) => Promise.reject(explainWrite(error, "remove them")));
}

const nameOf = ({ name }: { name: string }): string => name;

function succeeds(work: (context: Excel.RequestContext) => Promise<void>): Promise<boolean> {
  return Excel.run({ delayForCellEdit: true }, work).then(
    () => true,
    () => false,
  );
}

async function removeSheets(ids: string[]): Promise<boolean> {
  if (ids.length === 0) return true;
  return succeeds(async (context) => {
    const worksheets = ids.map((id) => context.workbook.worksheets.getItemOrNullObject(id));
    await context.sync();
    for (const worksheet of worksheets) if (!worksheet.isNullObject) worksheet.delete();
  });
}
