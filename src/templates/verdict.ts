import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { WOULD_TAKE } from "../report/shiftOutcome.ts";
import { SHORT_MARK } from "../report/shiftTable.ts";
import { STATUSES, SUMMARY_LABELS } from "../report/summaryLabels.ts";
import { STYLES } from "../report/theme.ts";
import { fixed } from "./cells.ts";
import { type Case, firstThatHolds } from "./coverage.ts";
import { isPartial } from "./inputs.ts";
import { countShort, type Workings } from "./results.ts";
import { findNote, lookUp } from "./spills.ts";
import { holdsOverSpan } from "./target.ts";

const wordMet = (span: string): string => `"The shifts meet the target${span}."`;
const wordCautioned = (span: string): string =>
  `"The shifts meet the target${span}, but with cautions: read them below."`;
const EVERY_SLOT = " in every slot";
const UNCLEAR =
  '"It is too close to call whether the shifts meet the target. The summary, on the far right, says why."';
const LEAVE_SHORT = `"The shifts leave some slots short. The rows marked ${SHORT_MARK}, on the right, say why: change the shift types."`;
const NO_PLAN =
  '"There is no plan yet: it is still being worked out, or an input is missing or wrong. The pane lists any errors."';
const LOST_FORMULAS =
  '"The first row under Slot by slot has lost its formulas. Undo that, or press Build my plan in the pane."';
const NO_CAUTIONS = '"Cautions: None"';

/** One sentence, in words as well as colour. Any of `faults` comes before the functions have their say. */
export function addVerdict(builder: SheetBuilder, place: Area, workings: Workings, faults: Case[]): void {
  const { summaries, slots, inputs, schedule } = workings;
  const status = lookUp(summaries.cover, SUMMARY_LABELS.status);
  const misses = `SUBSTITUTE(${lookUp(summaries.cover, SUMMARY_LABELS.verdict)},"Your staffing","The shifts' cover")`;
  const bySpan = (word: typeof wordMet): string => `IF(${holdsOverSpan(inputs)},${word("")},${word(EVERY_SLOT)})`;
  // Shifts that are chosen on the queue may fall below the need and still meet the target.
  const isShort = `${countShort(workings, "cover")}*(${fixed(areaOf(schedule.row + 1, schedule.column))}="${SHORT_MARK}")>0`;
  // Where a budget or the headcount is to blame, other shift types would not help.
  const [achieved, wouldTake] = [0, 1].map((nth) => findNote(schedule, nth));
  const cases: Case[] = [
    ...faults,
    [`COUNTA(${fixed(slots.columns.need)})=0`, LOST_FORMULAS],
    [`COUNT(${fixed(slots.columns.cover)})<>${fixed(inputs.slotCount)}`, NO_PLAN],
    [
      isShort,
      `IF(LEFT(${wouldTake},${WOULD_TAKE.length})="${WOULD_TAKE}",${achieved}&" "&${wouldTake},${LEAVE_SHORT})`,
    ],
    [`${status}="${STATUSES.holds}"`, bySpan(wordMet)],
    [`${status}="${STATUSES.cautioned}"`, bySpan(wordCautioned)],
    [`${status}="${STATUSES.unclear}"`, UNCLEAR],
  ];
  const formula = `=IFERROR(${firstThatHolds(cases, misses)},${NO_PLAN})`;
  const said = fixed(builder.put(place.row, place.column, { formula }));
  // Red unless a rule says otherwise, and no rule can while part of the forecast is left out.
  const style = {
    bold: true,
    fontSize: 12,
    merge: true,
    wrap: true,
    align: "left",
    verticalAlign: "center",
  } as const;
  builder.style(place, { ...STYLES.bad, ...style });
  const colours = [
    [wordMet(EVERY_SLOT), STYLES.good],
    [wordCautioned(EVERY_SLOT), STYLES.caution],
    [UNCLEAR, STYLES.caution],
    [wordMet(""), STYLES.good],
    [wordCautioned(""), STYLES.caution],
  ] as const;
  for (const [words, colour] of colours)
    builder.highlight(place, `=AND(NOT(${isPartial(inputs)}),${said}=${words})`, colour);
}

export function addCautions(builder: SheetBuilder, place: Area, summary: Area): void {
  const texts = SUMMARY_LABELS.cautions.map((label) => lookUp(summary, label)).join('&" "&');
  const said = fixed(builder.put(place.row, place.column, { formula: `=IFERROR(TRIM("Cautions: "&${texts}),"")` }));
  builder.style(place, { ...STYLES.note, merge: true, wrap: true, verticalAlign: "center" });
  builder.highlight(place, `=AND(${said}<>"",${said}<>${NO_CAUTIONS})`, STYLES.caution);
}
