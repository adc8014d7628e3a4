import type { Style } from "./sheet.ts";

export const COLORS = {
  heading: "#17365D",
  muted: "#5F6B7A",
  rule: "#D9DEE5",
  band: "#E8EEF6",
  white: "#FFFFFF",
  inputFill: "#FFF8E1",
  inputText: "#0B4FA8",
  goodFill: "#E3F3E6",
  goodText: "#1B5E20",
  badFill: "#FDE4E1",
  badText: "#A4262C",
  cautionFill: "#FFF1CC",
  cautionText: "#6B4E00",
} as const;

/** One colour for each thing, in every chart. Mostly from Okabe and Ito's palette, which survives colour blindness. */
export const SERIES_COLORS = {
  plan: "#0072B2",
  formula: "#56B4E9",
  "erlang-c": "#E69F00",
  "erlang-a": "#CC79A7",
  own: "#D55E00",
  shifts: "#009E73",
  arrivals: "#9AA5B1",
  target: "#444444",
  floor: "#A4262C",
} as const;

export const FORMATS = {
  whole: "#,##0",
  oneDecimal: "#,##0.0",
  twoDecimals: "#,##0.00",
  signed: "+#,##0.0;-#,##0.0;0.0",
  percent: "0.0%",
  signedPercent: "+0.0%;-0.0%;0.0%",
  wholePercent: "0%",
  clock: "hh:mm",
} as const;

export const STYLES = {
  title: { bold: true, fontSize: 16, color: COLORS.heading, verticalAlign: "center" },
  heading: { bold: true, fontSize: 12, color: COLORS.heading, underline: COLORS.heading },
  note: { color: COLORS.muted },
  header: { bold: true, color: COLORS.white, fill: COLORS.heading, wrap: true, verticalAlign: "center" },
  /** Over the headers of columns that belong together. */
  group: { bold: true, color: COLORS.heading, fill: COLORS.band, align: "center" },
  row: { underline: COLORS.rule },
  total: { bold: true, fill: COLORS.band },
  input: { color: COLORS.inputText, fill: COLORS.inputFill, underline: COLORS.rule },
  good: { color: COLORS.goodText, fill: COLORS.goodFill },
  bad: { color: COLORS.badText, fill: COLORS.badFill },
  caution: { color: COLORS.cautionText, fill: COLORS.cautionFill },
} as const satisfies Record<string, Style>;

/** Shows decimals only where some value has them. */
export function countFormat(values: number[]): string {
  return values.every(Number.isInteger) ? FORMATS.whole : FORMATS.oneDecimal;
}
