import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { readGrid } from "../../src/input/files/files.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { studyOf } from "../../src/input/study/study.ts";
import { slotLabel } from "../../src/model/calendar.ts";

export const INPUTS = { targetWait: 20, serviceLevel: 80, patience: 180 };

export const bytesOf = (text) => (typeof text === "string" ? new TextEncoder().encode(text) : text);

export const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/inputs/${name}`));

export const gridOf = (content, choices = {}) =>
  readGrid(bytesOf(content), { fileName: "forecast.csv", naming: "flag", ...choices });

export const forecastOf = async (content, choices = {}) =>
  readForecast(await gridOf(content, choices), choices, "flag");

export const studyFrom = (forecast, inputs = {}) =>
  studyOf(forecast, { ...INPUTS, ...inputs }, { naming: "flag", needsLevel: true });

export const labelsOf = ({ slots }) => slots.calendar.day.map((_, slot) => slotLabel(slots.calendar, slot));

export const lines = (...rows) => rows.flat().join("\n");

export const clock = (minutes) =>
  [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const serialOf = (year, month, day) => Date.UTC(year, month - 1, day) / 86_400_000 + 25_569;

/** What Excel makes of typed or imported text, as [value, number format]. */
export function asExcelReads(text, dayFirst = false) {
  const time = /^(\d+):(\d\d)(?::(\d\d))?(?: ([AP]M))?$/.exec(text);
  if (time) {
    const hour = time[4] ? (time[1] % 12) + (time[4] === "PM" ? 12 : 0) : Number(time[1]);
    const format = time[4] ? "h:mm AM/PM" : hour > 23 ? "[h]:mm:ss" : time[3] ? "h:mm:ss" : "h:mm";
    return [(hour * 3600 + time[2] * 60 + Number(time[3] ?? 0)) / 86_400, format];
  }
  const stamp = /^(\d{4})-(\d\d)-(\d\d)(?: (\d\d:\d\d))?$/.exec(text);
  if (stamp) {
    const day = serialOf(+stamp[1], +stamp[2], +stamp[3]);
    return stamp[4] ? [day + asExcelReads(stamp[4])[0], "m/d/yyyy h:mm"] : [day, "m/d/yyyy"];
  }
  const date = /^(\d+)\/(\d+)\/(\d{4})$/.exec(text);
  if (date)
    return [dayFirst ? serialOf(+date[3], +date[2], +date[1]) : serialOf(+date[3], +date[1], +date[2]), "m/d/yyyy"];
  if (/^[\d.]+%$/.test(text)) return [parseFloat(text) / 100, "0.00%"];
  return /^\d+([.,]\d+)?$/.test(text) ? [Number(text.replace(",", ".")), "General"] : [text, "General"];
}

/** Rows of text as a selection in Excel, with serials and formats. */
export function selectionOf(rows, dayFirst = false) {
  const width = Math.max(...rows.map((row) => row.length));
  const cells = rows.map((row) => times(width, (column) => asExcelReads(row[column] ?? "", dayFirst)));
  const part = (index) => cells.map((row) => row.map((cell) => cell[index]));
  return { values: part(0), formats: part(1), firstRow: 0, firstColumn: 0, sheetName: "Sheet1" };
}

/** A workbook file of grids by sheet name. `edit` may change the SheetJS book before it is written. */
export function workbookOf(grids, bookType = "xlsx", edit = () => {}) {
  const book = utils.book_new();
  for (const [name, { values, formats }] of Object.entries<any>(grids)) {
    const cell = (v, z) => (v === "" || v === null ? null : { v, z, t: typeof v === "number" ? "n" : "s" });
    const rows = values.map((row, r) => row.map((value, c) => cell(value, formats?.[r][c])));
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  edit(book);
  return new Uint8Array(write(book, { type: "array", bookType, compression: true }));
}

export async function refusalOf(work) {
  const error = await Promise.resolve()
    .then(work)
    .then(
      () => null,
      (thrown) => thrown,
    );
  expect(error?.name).toBe("InputError");
  return error;
}
