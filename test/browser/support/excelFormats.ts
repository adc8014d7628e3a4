import { type Properties, Refusal } from "./excelBook.ts";

// What may be set on Excel's objects, and to what. A setting that is not here fails the test.
type Check = (value: any) => boolean;
interface Schema {
  [name: string]: Check | Schema;
}

const text = (most: number) => (value: unknown) => typeof value === "string" && value !== "" && value.length <= most;
const between = (least: number, most: number) => (value: any) =>
  Number.isFinite(value) && least <= value && value <= most;
const oneOf =
  (...allowed: unknown[]) =>
  (value: unknown) =>
    allowed.includes(value);
const flag = oneOf(true, false);
export const isColor = (value: unknown) => typeof value === "string" && /^#[0-9A-F]{6}$/i.test(value);

const Font = { Bold: flag, Italic: flag, Size: between(1, 409), Color: isColor };
const Fill = { Color: isColor };

function isRule({ list, decimal, wholeNumber, ...others }: any): boolean {
  if (Object.keys(others).length > 0 || [list, decimal, wholeNumber].filter(Boolean).length !== 1) return false;
  if (list) return text(255)(list.source);
  const { operator, formula1, formula2 } = decimal ?? wholeNumber;
  return operator === "Between" && between(formula1, Number.MAX_VALUE)(formula2) && Number.isFinite(formula1);
}

export const RANGE_FORMAT = {
  Font,
  Fill,
  HorizontalAlignment: oneOf("Left", "Center", "Right"),
  VerticalAlignment: oneOf("Top", "Center", "Bottom"),
  WrapText: flag,
  ColumnWidth: between(0, 1342),
  RowHeight: between(0, 409),
};
export const BORDER = { Style: oneOf("Continuous"), Color: isColor };
export const VALIDATION = {
  Rule: isRule,
  ErrorAlert: (alert: any) => text(255)(alert.message) && text(32)(alert.title),
};
export const HIGHLIGHT = {
  Custom: { Rule: { Formula: (formula: any) => /^=[^=]/.test(formula) }, Format: { Font: { Color: isColor }, Fill } },
};
export const WORKSHEET = { Gridlines: flag };

const Title = { Text: text(255), Format: { Font } };
export const CHART = {
  Title,
  Legend: { Position: oneOf("Bottom"), Visible: flag },
  Axes: {
    CategoryAxis: { Title, CategoryType: oneOf("TextAxis") },
    ValueAxis: { Title, NumberFormat: text(255), Minimum: Number.isFinite, Maximum: Number.isFinite },
  },
};
export const LINE = { Color: isColor, LineStyle: oneOf("Continuous", "Dash"), Weight: between(0.25, 1584) };

/** An object that notes its settings in `properties`, by path. It can also have the members of `others`. */
export function settable(
  schema: Schema,
  properties: Properties,
  path = "",
  others: object = {},
  read?: (path: string) => unknown,
): any {
  for (const [name, rule] of Object.entries(schema)) {
    if (typeof rule !== "function") {
      Object.defineProperty(others, name, { get: () => settable(rule, properties, `${path}${name}.`, {}, read) });
      continue;
    }
    Object.defineProperty(others, name, {
      get: read && (() => read(path + name)),
      set(value) {
        if (!rule(value)) throw new Refusal("InvalidArgument", `${path}${name} cannot be ${JSON.stringify(value)}`);
        properties[path + name] = value;
      },
    });
  }
  return others;
}
