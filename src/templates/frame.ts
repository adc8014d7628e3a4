import { cellAddress } from "../model/grid.ts";
import { areaOf, SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { SHIFT_TITLES, SHORT_MARK } from "../report/shiftTable.ts";
import { COLORS, FORMATS, STYLES } from "../report/theme.ts";
import type { Example } from "./examples.ts";
import { addInputs, addShiftTypes, between, fixed, markAsInput, type InputCells } from "./inputs.ts";
import { MARK } from "./mark.ts";
import { addResults, missTest, withRoster, type SlotAreas } from "./results.ts";
import { addCautions, addSummary, CAUTION_ROWS } from "./summary.ts";

/** The columns of everything but the schedule, which stands to their right with room to spill. */
export const WIDTH = 9;
const WIDTHS = [22, ...new Array<number>(WIDTH - 1).fill(14), 3, 14, 6, 8, 8, 11, 8, 11, 16, 70, 44, 60];
const SCHEDULE_ROWS = 1000;
const SHORT_ROWS = 100;
const CHART_ROWS = 15;

/** What all templates share, from the title down to the shift types. The slots come next. */
export interface Frame {
  builder: SheetBuilder;
  inputs: InputCells;
  slotLength: Area;
  shiftTypes: Area;
  /** The row of the first headings. */
  top: number;
  cautionsPlace: Area;
  chartPlaces: [Area, Area];
}

/** `tall` sets the charts one above the other, at full width. */
export function startFrame(title: string, example: Example, tall = false): Frame {
  const builder = new SheetBuilder(title, WIDTHS);
  builder.title(title);
  builder.paragraph(
    `${MARK} The numbers are made up: type yours into the yellow cells. The shifts are on the right, from column K.`,
    WIDTH,
  );
  builder.skip();
  const top = builder.row;
  builder.heading("Inputs", 2);
  const { cells, slotLength } = addInputs(builder, example);
  // One line each: a tall row would leave a gap in the schedule beside it.
  builder.paragraph("Patience is the average wait before someone gives up. Blank means that nobody does.", WIDTH);
  builder.paragraph(
    "Shrinkage is the share of rostered people who are away. Leave out the shift types' breaks.",
    WIDTH,
  );
  const cautionsPlace = areaOf(builder.row, 0, CAUTION_ROWS, WIDTH);
  const row = builder.row + CAUTION_ROWS;
  const chartPlaces: Frame["chartPlaces"] = tall
    ? [areaOf(row, 0, CHART_ROWS, WIDTH), areaOf(row + CHART_ROWS, 0, CHART_ROWS, WIDTH)]
    : [areaOf(row, 0, CHART_ROWS, 4), areaOf(row, 4, CHART_ROWS, WIDTH - 4)];
  builder.row = chartPlaces[1].row + CHART_ROWS + 1;
  const shiftTypes = addShiftTypes(builder, example);
  builder.skip();
  return { builder, inputs: cells, slotLength, shiftTypes, top, cautionsPlace, chartPlaces };
}

function addSchedule({ builder, top }: Frame, formula: string): Area {
  const column = WIDTH + 1;
  const schedule = areaOf(top + 1, column, SCHEDULE_ROWS, SHIFT_TITLES.length);
  builder.put(top, column, "The cheapest shifts that cover the need");
  builder.style({ ...schedule, row: top, rows: 1 }, STYLES.heading);
  builder.put(schedule.row, column, { formula });
  builder.style({ ...schedule, column: column + 1, columns: schedule.columns - 2 }, { align: "right" });
  builder.style(
    { ...schedule, column: column + SHIFT_TITLES.indexOf("Break minutes"), columns: 1 },
    { align: "center" },
  );
  builder.style(costsOf(schedule), { numberFormat: FORMATS.twoDecimals });
  builder.style({ ...schedule, rows: 1 }, { bold: true, color: COLORS.white, fill: COLORS.heading });
  // Such rows come first, and a highlight costs a formula for each of its cells.
  builder.highlight(
    { ...schedule, rows: SHORT_ROWS, columns: 1 },
    `=$${cellAddress(schedule.row, column)}="${SHORT_MARK}"`,
    STYLES.bad,
  );
  return schedule;
}

const costsOf = (schedule: Area): Area => ({
  ...schedule,
  column: schedule.column + SHIFT_TITLES.indexOf("Cost"),
  columns: 1,
});

/** Puts in the live formulas. Ranges are fixed, since not every host knows `C1#`. */
export function connect(frame: Frame, slots: SlotAreas, example: Example): void {
  const { builder, inputs, slotLength } = frame;
  const put = ({ row, column }: Area, formula: string): Area => builder.put(row, column, { formula });
  const [arrivals, starts, roster] = [slots.arrivals, slots.starts, slots.roster].map(fixed);
  const forecast = `${arrivals},${inputs.handleTime},${inputs.targetWait}`;
  const rest = `${inputs.patience},${inputs.slotMinutes},${inputs.options}`;
  const levelOf = (staff: string): string => `TTGA.PERF(${staff},${forecast},${rest})`;

  const hasTimes = typeof builder.sheet.cells[slots.starts.row][slots.starts.column] === "number";
  const start = (slot: number): string => {
    const cell = fixed(areaOf(slots.starts.row + slot, slots.starts.column));
    // A week's starts are text, such as "Mon 07:00", unless someone has put dates there.
    return hasTimes ? cell : `IF(ISNUMBER(${cell}),${cell},TIMEVALUE(RIGHT(${cell},5)))`;
  };
  const minutesApart = `ROUND(MOD(${start(1)}-${start(0)},1)*1440,0)`;
  if (hasTimes) put(slotLength, `=${minutesApart}`);
  else builder.put(slotLength.row, slotLength.column, example.slotMinutes);
  put(slots.need, `=TTGA.STAFF(${forecast},${inputs.serviceLevel},${rest})`);
  put(slots.price, `=TTGA.MPS(${forecast},${inputs.serviceLevel},${rest})`);
  const schedule = addSchedule(frame, `=TTGA.SHIFTS(${fixed(slots.need)},${starts},${fixed(frame.shiftTypes)})`);
  put(slots.cover, `=TTGA.COVER(${fixed(schedule)},${starts})`);
  put(slots.level, `=${levelOf(fixed(slots.cover))}`);
  put(slots.rosterLevel, `=${withRoster(slots.roster, levelOf(roster))}`);

  markAsInput(
    builder,
    slots.arrivals,
    between("decimal", 0, 10_000_000, "Give the expected arrivals in this slot, or leave it blank if you are closed."),
  );
  markAsInput(
    builder,
    slots.roster,
    between("decimal", 0, 100_000, "Give the people rostered in this slot, less those on a break."),
  );
  const first = ({ row, column }: Area): string => cellAddress(row, column);
  builder.highlight(slots.cover, `=${first(slots.cover)}<${first(slots.need)}`, STYLES.bad);
  for (const area of [slots.level, slots.rosterLevel]) {
    builder.highlight(area, `=AND(ISNUMBER(${first(area)}),${missTest(first(area), inputs)})`, STYLES.bad);
  }
  const summary = addSummary(
    builder,
    frame.top,
    schedule.column + schedule.columns,
    `=TTGA.SUMMARY(${fixed(slots.cover)},${forecast},${inputs.serviceLevel},${rest})`,
  );
  addCautions(builder, frame.cautionsPlace, summary);
  addResults(
    builder,
    areaOf(frame.top, 3, slotLength.row - frame.top + 1, WIDTH - 3),
    { ...slots, costs: costsOf(schedule), summary },
    inputs,
    `IFERROR(${minutesApart}<>${inputs.slotMinutes},FALSE)`,
  );
}
