import { busySlots, weakestSlot } from "../evaluation/verdict/slots.ts";
import { slotLabel } from "../model/calendar.ts";
import { studyTarget } from "../model/study.ts";
import { areaOf, type Column, type SheetBuilder } from "./builder.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import type { Area, Series } from "./sheet.ts";
import { listTargetCharts } from "./targetCharts.ts";
import { countFormat, FORMATS, SERIES_COLORS } from "./theme.ts";

/** More points than this make a chart unreadable. */
const MOST_SLOTS = 200;

/** Every slot; or, of a long range, the whole days from the one with the weakest slot. */
function chartedSlots(comparison: Comparison): number[] {
  const { arrivals, dayStarts } = comparison.study.scenario;
  const slots = arrivals.map((_, slot) => slot);
  if (slots.length <= MOST_SLOTS) return slots;
  const { study } = comparison;
  const worst = weakestSlot(
    [0, ...busySlots(study)],
    subjectOf(comparison).simulation.serviceLevel,
    studyTarget(study).levels,
  );
  const edges = [...dayStarts, slots.length];
  let last = edges.findIndex((edge) => edge > worst);
  let first = last - 1;
  while (last + 1 < edges.length && edges[last + 1] - edges[first] <= MOST_SLOTS) last++;
  while (first > 0 && edges[last] - edges[first - 1] <= MOST_SLOTS) first--;
  return slots.slice(edges[first], edges[last]);
}

/** Charts of staff and of the target's first part at `places`. A chart draws on its own sheet, so their figures follow here. */
export function addSummaryCharts(
  builder: SheetBuilder,
  comparison: Comparison,
  places: { staff: Area; level: Area },
): void {
  const { study, plans, subject } = comparison;
  const { arrivals } = study.scenario;
  const [{ figure, title, read, bounds: lines }] = listTargetCharts(comparison);
  const format = figure === "asa" ? FORMATS.oneDecimal : FORMATS.percent;
  const slots = chartedSlots(comparison);
  const columns: Column[] = [
    { title: "Slot", cells: slots.map((slot) => slotLabel(study.calendar, slot)) },
    ...plans.map(({ name, staff }) => ({
      title: name,
      cells: slots.map((slot) => staff[slot]),
      format: countFormat(staff),
    })),
    ...[...plans.map((plan) => ({ name: plan.name, values: read(plan) })), ...lines].map(({ name, values }) => ({
      title: name,
      cells: slots.map((slot) => values[slot]),
      format,
    })),
  ];
  builder.heading("The figures behind the charts", builder.sheet.columnWidths.length);
  builder.group("Staff", areaOf(builder.row, 1, 1, plans.length));
  builder.group(title, areaOf(builder.row++, 1 + plans.length, 1, plans.length + lines.length), true);
  const [categories, ...areas] = builder.table(columns);

  // The last series is drawn on top.
  const order = [...plans.keys()].sort((a, b) => Number(plans[a].key === subject) - Number(plans[b].key === subject));
  const seriesFrom = (first: number): Series[] =>
    order.map((at) => ({ name: plans[at].name, values: areas[first + at], color: SERIES_COLORS[plans[at].key] }));
  const part = slots.length < arrivals.length ? ", around the weakest slot" : "";
  const lowest = Math.min(
    1,
    ...columns.slice(1 + plans.length).flatMap(({ cells }) => cells.filter((cell) => typeof cell === "number")),
  );
  builder.chart({
    kind: "line",
    title: `${title}${part}`,
    categories,
    series: [
      ...lines.map(({ name, color }, at) => ({ name, values: areas[2 * plans.length + at], color, dashed: true })),
      ...seriesFrom(plans.length),
    ],
    ...(figure === "serviceLevel"
      ? { yFormat: FORMATS.wholePercent, yMin: Math.max(0, Math.floor(lowest * 10 - 0.1) / 10), yMax: 1 }
      : { yFormat: format, yMin: 0 }),
    place: places.level,
  });
  builder.chart({
    kind: "line",
    title: `Staff${part}`,
    categories,
    series: seriesFrom(0),
    yFormat: FORMATS.whole,
    yMin: 0,
    place: places.staff,
  });
}
