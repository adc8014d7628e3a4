import type { CellValue } from "../../model/grid.ts";
import { textOf } from "./text.ts";

export type DecimalMark = "point" | "comma";

// Groups of two before the last group of three are Indian: 1,23,456.
const PATTERNS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?=,?\d)(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** The number in a cell whose decimal mark is known, or null. */
export function numberWith(value: CellValue, mark: DecimalMark): number | null {
  if (typeof value !== "string") return typeof value === "number" && Number.isFinite(value) ? value : null;
  const text = textOf(value).replace("−", "-").replace(/^'/, "");
  if (!PATTERNS[mark].test(text)) return null;
  const plain = mark === "point" ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", ".");
  const number = Number(plain);
  return Number.isFinite(number) ? number + 0 : null;
}

/** The number under either decimal mark, the point first. */
export const anyNumber = (value: CellValue): number | null => numberWith(value, "point") ?? numberWith(value, "comma");

/** Text such as 1,234 or 1.234, which is one number with a decimal point and another with a decimal comma. */
export function isAmbiguousNumber(value: CellValue): boolean {
  return typeof value === "string" && /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(textOf(value));
}

/** A number typed on its own, or null. 0,8 and 1.234 have decimals; 1,234 could be either, and so is null. */
export function parseNumber(value: CellValue): number | null {
  return isAmbiguousNumber(value) && String(value).includes(",") ? null : anyNumber(value);
}

/** 80%, 0.8 and 80 are all 0.8. */
export function parseShare(value: CellValue): number | null {
  const percent = typeof value === "string" ? /^(.*?) ?%$/.exec(textOf(value)) : null;
  const number = parseNumber(percent ? percent[1] : value);
  if (number === null) return null;
  return percent || number > 1 ? Number((number / 100).toPrecision(15)) : number;
}
