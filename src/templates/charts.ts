import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area, Series } from "../report/sheet.ts";
import { FORMATS, SERIES_COLORS, STYLES } from "../report/theme.ts";
import { fixed, WIDTH } from "./cells.ts";
import { LABELS } from "./labels.ts";
import type { Workings } from "./results.ts";
import type { SlotColumn } from "./slots.ts";

const CHART_ROWS = 16;
/** More slots than this need the sheet's whole width. */
const MOST_SIDE_BY_SIDE = 48;

export interface ChartPlaces {
  note: Area;
  staff: Area;
  level: Area;
}

export function makeRoomForCharts(builder: SheetBuilder, slots: number): ChartPlaces {
  const note = areaOf(builder.row, 0, 1, WIDTH);
  const row = note.row + 1;
  const [staff, level] =
    slots > MOST_SIDE_BY_SIDE
      ? [areaOf(row, 0, CHART_ROWS, WIDTH), areaOf(row + CHART_ROWS, 0, CHART_ROWS, WIDTH)]
      : [areaOf(row, 0, CHART_ROWS, 4), areaOf(row, 4, CHART_ROWS, WIDTH - 4)];
  builder.row = level.row + CHART_ROWS + 1;
  return { note, staff, level };
}

/** Staff against the need, and the level against the target. A chart's range cannot grow, so a line says when it is short. */
export function addCharts(builder: SheetBuilder, places: ChartPlaces, { slots, inputs }: Workings, rows: number): void {
  const charted = (column: SlotColumn): Area => ({ ...slots.columns[column], rows });
  // What is aimed at is drawn last and dashed, so that it shows where another line matches it.
  const against = (name: string, aim: SlotColumn, shifts: SlotColumn, roster: SlotColumn): Series[] => [
    { name: "Shifts", values: charted(shifts), color: SERIES_COLORS.shifts },
    { name: LABELS.roster, values: charted(roster), color: SERIES_COLORS.own },
    { name, values: charted(aim), color: SERIES_COLORS.target, dashed: true },
  ];
  const shared = { kind: "line", categories: charted("starts") } as const;
  const staff = against(LABELS.need, "need", "cover", "roster");
  builder.chart({ ...shared, title: "People", series: staff, yFormat: FORMATS.whole, yMin: 0, place: places.staff });
  const levels = against("Target", "target", "level", "rosterLevel");
  if (inputs.hasTargetRows)
    levels.splice(-1, 0, { name: LABELS.floor, values: charted("floor"), color: SERIES_COLORS.floor, dashed: true });
  builder.chart({
    ...shared,
    title: "Service level",
    series: levels,
    yFormat: FORMATS.wholePercent,
    yMax: 1,
    place: places.level,
  });

  const [drawn, count] = [`ROWS(${fixed(shared.categories)})`, fixed(inputs.slotCount)];
  const words = `"The charts show only the first "&${drawn}&" of the "&${count}&" slots. Build my plan, in the pane, draws them all."`;
  const { note } = places;
  builder.put(note.row, note.column, { formula: `=IF(${count}>${drawn},${words},"")` });
  builder.style(note, { merge: true });
  builder.highlight(note, `=${count}>${drawn}`, STYLES.bad);
}
