import { readHistory } from "../../../src/input/history/history.ts";
import { readHistoryFile } from "../../../src/input/history/historyFile.ts";
import { bytesOf } from "../support.ts";

export const asTexts = (rows) => rows.map((row) => row.map(String));
export const gridFrom = (rows) => ({ values: asTexts(rows), firstRow: 0, firstColumn: 0 });
export const readRows = (rows, choices = {}, settings = {}) => readHistory(gridFrom(rows), choices, "flag", settings);
export const readLines = (lines, choices = {}, settings = {}) =>
  readRows(
    lines.map((line) => line.split(",")),
    choices,
    settings,
  );
export const readFile = (content, options = {}) =>
  readHistoryFile(bytesOf(content), { fileName: "history.csv", naming: "flag", ...options });
