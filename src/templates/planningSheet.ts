import { asksMoreOfTarget } from "../input/options/targetOptions.ts";
import { areaOf, SheetBuilder } from "../report/builder.ts";
import type { Area, Sheet } from "../report/sheet.ts";
import { STYLES } from "../report/theme.ts";
import { columnLetters } from "../model/grid.ts";
import { Calls } from "./calls.ts";
import { WIDTH } from "./cells.ts";
import { addCharts, makeRoomForCharts } from "./charts.ts";
import type { PlanContent } from "./content.ts";
import { followForecast } from "./coverage.ts";
import { addInputs } from "./inputs.ts";
import { LABELS } from "./labels.ts";
import { INVITATION, MARK } from "./mark.ts";
import { addResults, type Workings } from "./results.ts";
import { addShiftTypes, listTypeColumns } from "./shiftTypes.ts";
import { addSlots } from "./slots.ts";
import { addSchedule, addSummaries, addWhatIf } from "./spills.ts";
import { addCautions, addVerdict } from "./verdict.ts";

/** Together they fit beside the pane in a window of 1,280 pixels. */
const MAIN_WIDTHS = [25, 12, 10.5, 10.5, 10.5, 10.5, 12.5, 12.5, 12.5];
const EXTRA_WIDTH = 12.5;
const VERDICT_POINTS = { plain: 46, long: 76 };
const CAUTION_ROWS = 5;
const RESULTS_COLUMN = 3;

/** The live sheet: the verdict and the answer on top, then charts, what-ifs, shift types and slots, with the shifts beside them. */
export function buildPlanningSheet(content: PlanContent): Sheet {
  const hasLongTarget = asksMoreOfTarget(content.options);
  const bySlot = Object.keys(content.bySlot).length + Number(hasLongTarget);
  const extra = Math.max(bySlot, listTypeColumns(content.shiftTypes).length - MAIN_WIDTHS.length);
  const widths = [...MAIN_WIDTHS, ...new Array<number>(extra).fill(EXTRA_WIDTH)];
  const builder = new SheetBuilder(content.title, widths);
  const put = ({ row, column }: Area, call: string): Area => builder.put(row, column, { formula: `=${call}` });
  builder.title(content.title);
  builder.paragraph(
    `${MARK} ${content.origin} ${INVITATION} The shifts are on the right, from column ${columnLetters(widths.length + 1)}.`,
    WIDTH,
  );
  const verdictPlace = areaOf(builder.row, 0, 1, WIDTH);
  builder.raise(builder.row++, VERDICT_POINTS[hasLongTarget ? "long" : "plain"]);
  const top = builder.row;
  builder.heading("Inputs", 2);
  const inputs = addInputs(builder, content);
  const cautionsPlace = areaOf(builder.row, 0, CAUTION_ROWS, WIDTH);
  builder.skip(CAUTION_ROWS);
  for (const warning of content.warnings ?? []) builder.paragraph(LABELS.warning + warning, WIDTH, STYLES.caution);
  const chartPlaces = makeRoomForCharts(builder, content.starts.length);
  const whatIf = addWhatIf(builder, content.isSimulated);
  builder.skip();
  const types = addShiftTypes(builder, content.shiftTypes);
  builder.skip();
  const slots = addSlots(builder, content, inputs);

  const calls = new Calls(slots, inputs);
  const { need, cover, level, rosterLevel } = slots.columns;
  const schedule = addSchedule(builder, top, need.rows, calls.shifts(types.table));
  const summaries = addSummaries(builder, top, {
    cover: calls.judge("SUMMARY", "cover"),
    roster: calls.judge("SUMMARY", "roster"),
  });
  put(need, calls.need());
  put(cover, calls.cover(schedule));
  put(level, calls.judge("PERF", "cover"));
  put(rosterLevel, calls.judge("PERF", "roster"));
  put(whatIf.place, whatIf.whenAsked(calls.judge("WHATIF", "cover")));

  const workings: Workings = { inputs, slots, calls, typeCosts: types.costs, schedule, summaries };
  const faults = followForecast(builder, slots, inputs);
  addVerdict(builder, verdictPlace, workings, faults);
  addResults(builder, areaOf(top, RESULTS_COLUMN, 1, WIDTH - RESULTS_COLUMN), workings);
  addCautions(builder, cautionsPlace, summaries.cover);
  addCharts(builder, chartPlaces, workings, content.starts.length);
  return builder.sheet;
}
