import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { SHORT_MARK } from "../report/shiftTable.ts";
import { STATUSES, SUMMARY_LABELS } from "../report/summaryLabels.ts";
import { COLORS, FORMATS, STYLES } from "../report/theme.ts";
import { fixed, type InputCells } from "./inputs.ts";
import { LABELS } from "./labels.ts";
import { lookUp } from "./summary.ts";

/** Where a template holds its slots. All but `starts` have the shape of the arrivals. */
export type SlotAreas = Record<
  "starts" | "arrivals" | "need" | "price" | "cover" | "level" | "roster" | "rosterLevel",
  Area
>;

/** A level that equals the target but for floating-point error is no miss. */
export const missTest = (levels: string, { serviceLevel }: InputCells): string => `${levels}<${serviceLevel}-0.000001`;

export const hoursOf = (people: Area, { slotMinutes }: InputCells): string => `SUM(${fixed(people)})*${slotMinutes}/60`;

/** Shows nothing until a roster has been typed in. */
export const withRoster = (roster: Area, figure: string): string => `IF(SUM(${fixed(roster)})=0,"",${figure})`;

const ALL_MET = '"The shifts meet the target in every slot."';
const CAUTIONED = '"The shifts meet the target in every slot, but with cautions: read them below."';
const UNCLEAR = `"It is too close to call whether the shifts meet the target. The summary, on the far right, says why."`;
const DO_NOT_HOLD = '"The shifts do not hold: see the cautions below, and the summary on the far right."';
const WRONG_LENGTH =
  '"These results are wrong: the slot length is not the time between the slots\' starts. Correct it."';

/**
 * The totals of the shifts beside those of the manager's roster, and a sentence on the shifts. They fill `place`.
 * `isLengthWrong` tests for a slot length that has been typed over.
 */
export function addResults(
  builder: SheetBuilder,
  place: Area,
  slots: SlotAreas & { costs: Area; summary: Area },
  inputs: InputCells,
  isLengthWrong: string,
): void {
  const { row: top, column, columns } = place;
  const need = fixed(slots.need);
  // SUMPRODUCT passes an error on, where COUNTIF would count no misses and so report success.
  const figuresOf = (people: Area, levels: Area): string[] => [
    hoursOf(people, inputs),
    `${hoursOf(people, inputs)}-${hoursOf(slots.need, inputs)}`,
    `SUMPRODUCT(1*(${fixed(people)}<${need}))`,
    `MIN(${fixed(levels)})`,
    `SUMPRODUCT(1*(${missTest(fixed(levels), inputs)}))`,
  ];
  const ofShifts = [...figuresOf(slots.cover, slots.level), `SUM(${fixed(slots.costs)})`];
  const ofRoster = figuresOf(slots.roster, slots.rosterLevel).map((figure) => withRoster(slots.roster, figure));
  const rows = [
    ["Staff hours, without breaks", FORMATS.oneDecimal],
    ["Hours above the need", FORMATS.signed],
    ["Slots short of the need", FORMATS.whole],
    ["Lowest service level", FORMATS.percent],
    ["Slots that miss the target", FORMATS.whole],
    ["Cost", FORMATS.twoDecimals],
  ];

  builder.put(top, column, "Results");
  builder.style(areaOf(top, column, 1, columns), STYLES.heading);
  const figuresColumn = column + columns - 3;
  builder.style(areaOf(top + 1, column, 1, columns), { bold: true, color: COLORS.white, fill: COLORS.heading });
  builder.style(areaOf(top + 2, column, rows.length, columns), STYLES.row);
  rows.forEach(([label], index) => builder.put(top + 2 + index, column, label));
  const tables: [string, string[]][] = [
    ["Need", [hoursOf(slots.need, inputs)]],
    ["Shifts", ofShifts],
    [LABELS.roster, ofRoster],
  ];
  const [, [, , short, , missed]] = tables.map(([title, figures], offset) => {
    builder.put(top + 1, figuresColumn + offset, title, { align: "right" });
    return figures.map((figure, index) =>
      fixed(
        builder.put(
          top + 2 + index,
          figuresColumn + offset,
          { formula: `=${figure}` },
          { numberFormat: rows[index][1], align: "right" },
        ),
      ),
    );
  });

  const sentence = areaOf(top + place.rows - 2, column, 2, columns);
  const leaveShort = `"The shifts leave some slots short. The rows marked ${SHORT_MARK}, on the right, say why."`;
  const miss = `"The shifts cover the need, but miss the target where spare people leave. The pane can schedule for that: simulate the shifts."`;
  const status = lookUp(slots.summary, SUMMARY_LABELS.status);
  const cases = [
    [isLengthWrong, WRONG_LENGTH],
    [`${short}>0`, leaveShort],
    [`${status}="${STATUSES.holds}"`, ALL_MET],
    [`${status}="${STATUSES.cautioned}"`, CAUTIONED],
    [`${status}="${STATUSES.unclear}"`, UNCLEAR],
    [`${missed}>0`, miss],
  ];
  const formula = `=${cases.reduceRight((otherwise, [test, words]) => `IF(${test},${words},${otherwise})`, DO_NOT_HOLD)}`;
  const said = fixed(builder.put(sentence.row, column, { formula }));
  builder.style(sentence, { bold: true, merge: true, wrap: true, align: "center", verticalAlign: "center" });
  const isAmber = `OR(${said}=${CAUTIONED},${said}=${UNCLEAR})`;
  builder.highlight(sentence, `=NOT(OR(${said}=${ALL_MET},${isAmber}))`, STYLES.bad);
  builder.highlight(sentence, `=${isAmber}`, STYLES.caution);
  builder.highlight(sentence, `=${said}=${ALL_MET}`, STYLES.good);
}
