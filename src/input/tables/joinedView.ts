import type { CellValue } from "../../model/grid.ts";
import type { Place } from "./decimals.ts";
import { View } from "./view.ts";

/** A table with further columns, whose cells stand on another sheet. Each keeps its true address. */
export class JoinedView extends View {
  private readonly own: View;
  private readonly other: View;
  private readonly links: Map<number, Place>[];

  constructor(own: View, other: View, links: Map<number, Place>[]) {
    super(own.grid, own.across, { rows: own.rows, columns: own.columns + links.length });
    [this.own, this.other, this.links] = [own, other, links];
  }

  private locate(row: number, column: number): [View, ...Place] {
    if (column < this.own.columns) return [this.own, row, column];
    return [this.other, ...(this.links[column - this.own.columns]?.get(row) ?? ([-1, -1] as Place))];
  }

  override value(row: number, column: number): CellValue {
    const [view, ...place] = this.locate(row, column);
    return view.value(...place);
  }

  override format(row: number, column: number): string {
    const [view, ...place] = this.locate(row, column);
    return view.format(...place);
  }

  override address(row: number, column: number): string {
    const [view, ...place] = this.locate(row, column);
    return view === this.own ? view.address(...place) : `${view.grid.sheetName}!${view.address(...place)}`;
  }
}
