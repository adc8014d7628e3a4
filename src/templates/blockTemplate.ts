import { areaOf } from "../report/builder.ts";
import type { Area, Cell, Sheet } from "../report/sheet.ts";
import { FORMATS, STYLES } from "../report/theme.ts";
import { addCharts } from "./charts.ts";
import { WEEKDAYS, type Example } from "./examples.ts";
import { connect, startFrame, WIDTH, type Frame } from "./frame.ts";
import { fixed, markAsInput, TIME_OF_DAY } from "./inputs.ts";
import { LABELS } from "./labels.ts";
import { hoursOf, withRoster, type SlotAreas } from "./results.ts";

function addDays(frame: Frame, slots: SlotAreas): void {
  const { builder, inputs } = frame;
  const byDay = (block: Area, figure: (day: Area) => string): Cell[] =>
    WEEKDAYS.map((_, day) => ({ formula: `=${figure({ ...block, column: block.column + day, columns: 1 })}` }));
  const hours = (day: Area): string => hoursOf(day, inputs);
  const lowest = (day: Area): string => `MIN(${fixed(day)})`;
  const { oneDecimal, percent, whole } = FORMATS;
  builder.heading("Day by day", WIDTH - 1);
  const [categories, need, cover, roster, level, rosterLevel, target] = builder.table([
    { title: "Day", cells: WEEKDAYS },
    { title: "Hours needed", cells: byDay(slots.need, hours), format: oneDecimal },
    { title: "Hours of the shifts", cells: byDay(slots.cover, hours), format: oneDecimal },
    {
      title: "Hours of your roster",
      cells: byDay(slots.roster, (day) => withRoster(slots.roster, hours(day))),
      format: oneDecimal,
    },
    { title: "Lowest level of the shifts", cells: byDay(slots.level, lowest), format: percent },
    {
      title: "Lowest level of your roster",
      cells: byDay(slots.rosterLevel, (day) => withRoster(slots.roster, lowest(day))),
      format: percent,
    },
    { title: "Target", cells: byDay(slots.level, () => inputs.serviceLevel), format: percent, style: STYLES.note },
    { title: "Arrivals in all", cells: byDay(slots.arrivals, (day) => `SUM(${fixed(day)})`), format: whole },
  ]);
  // Columns, since a line would draw the blanks of an empty roster as zeros.
  const titles = { staffTitle: "Staff hours", levelTitle: "Lowest service level of the day" };
  addCharts(frame, { kind: "column", ...titles, categories, need, cover, roster, level, rosterLevel, target });
}

/** A template with one day per column, and one block for each thing that is known about a slot. */
export function blockTemplate(title: string, example: Example): Sheet {
  const frame = startFrame(title, example);
  const { builder } = frame;
  const addBlock = (heading: string, note: string, format: string, times: Cell[], days: Cell[][] = []): Area => {
    builder.heading(heading, WIDTH - 1);
    builder.paragraph(note, WIDTH - 1);
    const [, monday] = builder.table([
      { title: LABELS.start, cells: times, format: FORMATS.clock, style: { align: "left" } },
      ...WEEKDAYS.map((name, day) => ({ title: name, cells: days[day] ?? [], format })),
    ]);
    builder.skip();
    return { ...monday, columns: WEEKDAYS.length };
  };

  const times = example.arrivals[0].map((_, slot) => (example.firstHour * 60 + slot * example.slotMinutes) / 1440);
  const closed =
    "Leave a slot blank where you are closed: no shift runs then. For more slots, insert rows inside every block.";
  const arrivals = addBlock(LABELS.arrivals, closed, FORMATS.whole, times, example.arrivals);
  const starts = { ...arrivals, column: 0, columns: 1 };
  markAsInput(builder, starts, TIME_OF_DAY);
  const sameTimes = times.map((_, slot) => ({ formula: `=${fixed(areaOf(starts.row + slot, 0))}` }));
  const add = (heading: string, note: string, format: string): Area => addBlock(heading, note, format, sameTimes);
  const slots: SlotAreas = {
    starts,
    arrivals,
    need: add("Need", "People who are not on a break, before shrinkage takes its share.", FORMATS.whole),
    cover: add(
      "Cover by the shifts",
      "Monday is day 1 of the shifts. Slots short of the need turn red.",
      FORMATS.whole,
    ),
    level: add(
      "Service level of the cover",
      "Misses turn red. A slot in which nobody arrives counts as 100%.",
      FORMATS.percent,
    ),
    roster: add(
      LABELS.roster,
      "Type in your own people, less those on a break, to see what they would give.",
      "General",
    ),
    rosterLevel: add(
      "Service level of your roster",
      "It stays blank until you have typed in a roster.",
      FORMATS.percent,
    ),
    price: add("Price of one point", "The extra people for one more point of service level.", FORMATS.twoDecimals),
  };
  connect(frame, slots, example);
  addDays(frame, slots);
  return builder.sheet;
}
