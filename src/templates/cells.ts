import { areaAddress, type SheetBuilder } from "../report/builder.ts";
import type { Area, Validation } from "../report/sheet.ts";
import { STYLES } from "../report/theme.ts";

/** The columns of the sheet's main part. The schedule and the summaries spill to their right. */
export const WIDTH = 9;

export type Check = Omit<Validation, "area">;

export const fixed = (area: Area): string => areaAddress(area, true);

export const between = (kind: "decimal" | "whole", min: number, max: number, message: string): Check => ({
  rule: { kind, min, max },
  message,
});

export function markAsInput(builder: SheetBuilder, area: Area, check?: Check): void {
  builder.style(area, STYLES.input);
  if (check) builder.validate({ area, ...check });
}
