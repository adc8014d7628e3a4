import { clockText } from "../model/calendar.ts";
import type { Cell, Sheet } from "../report/sheet.ts";
import { FORMATS, STYLES } from "../report/theme.ts";
import { addCharts } from "./charts.ts";
import { WEEKDAYS, type Example } from "./examples.ts";
import { connect, startFrame, WIDTH } from "./frame.ts";
import { markAsInput, TIME_OF_DAY } from "./inputs.ts";
import { LABELS } from "./labels.ts";

/** A template with one slot per row: one day, or a week that runs round the clock. */
export function listTemplate(title: string, example: Example): Sheet {
  const isWeek = example.arrivals.length > 1;
  const frame = startFrame(title, example, isWeek);
  const { builder, inputs } = frame;
  const times = example.arrivals.flatMap((slots, day) =>
    slots.map((_, slot): Cell => {
      const minutes = example.firstHour * 60 + slot * example.slotMinutes;
      return isWeek ? `${WEEKDAYS[day]} ${clockText(minutes * 60)}` : minutes / 1440;
    }),
  );
  builder.heading(LABELS.slots, WIDTH);
  for (const line of [
    "Need, cover and roster count people who are not on a break, before shrinkage takes its share.",
    "The price is the extra people for one more point of service level. Misses turn red.",
    isWeek
      ? "The week repeats, so Sunday night runs on into Monday, which is day 1 of the shifts."
      : "For more slots, insert rows inside the table.",
  ])
    builder.paragraph(line, WIDTH);
  const [starts, arrivals, need, price, cover, level, roster, rosterLevel, target] = builder.table([
    { title: LABELS.start, cells: times, format: isWeek ? undefined : FORMATS.clock, style: { align: "left" } },
    { title: LABELS.arrivals, cells: example.arrivals.flat(), format: isWeek ? FORMATS.oneDecimal : FORMATS.whole },
    { title: "Need", cells: [], format: FORMATS.whole },
    { title: "Price of one point", cells: [], format: FORMATS.twoDecimals },
    { title: "Cover by the shifts", cells: [], format: FORMATS.whole },
    { title: "Service level of the cover", cells: [], format: FORMATS.percent },
    { title: LABELS.roster, cells: [], format: "General" },
    { title: "Service level of your roster", cells: [], format: FORMATS.percent },
    {
      title: "Target",
      cells: times.map(() => ({ formula: `=${inputs.serviceLevel}` })),
      format: FORMATS.percent,
      style: STYLES.note,
    },
  ]);
  if (!isWeek) markAsInput(builder, starts, TIME_OF_DAY);
  connect(frame, { starts, arrivals, need, price, cover, level, roster, rosterLevel }, example);
  addCharts(frame, {
    kind: "line",
    staffTitle: "People",
    levelTitle: "Service level",
    categories: starts,
    need,
    cover,
    roster,
    level,
    rosterLevel,
    target,
  });
  return builder.sheet;
}
