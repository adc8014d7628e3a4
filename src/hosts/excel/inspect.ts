import type { SheetTab } from "../workbook.ts";

export async function listSheets(context: Excel.RequestContext): Promise<SheetTab[]> {
  const { worksheets } = context.workbook;
  worksheets.load("items/id,items/name");
  await context.sync();
  return worksheets.items.map(({ id, name }) => ({ id, name }));
}
