import { OPTION, type OptionKey } from "../input/options/options.ts";
import { USUAL_DIP } from "../model/target.ts";
import type { SheetBuilder } from "../report/builder.ts";
import { wordBasis } from "../report/inputRows.ts";
import type { Area } from "../report/sheet.ts";
import { SUMMARY_LABELS } from "../report/summaryLabels.ts";
import { STYLES } from "../report/theme.ts";
import { fixed } from "./cells.ts";
import { type InputCells, labelOption } from "./inputs.ts";
import { lookUp } from "./spills.ts";

const SENTENCE_POINTS = { plain: 34, long: 50 };

/** An option's cell, under its label or under its name as typed into a spare row. 0 where it is not given. */
function findOption(key: OptionKey, { options }: InputCells): string {
  const find = (name: string): string => `VLOOKUP("${name}",${fixed(options)},2,FALSE)`;
  return `IFERROR(${find(labelOption(key))},IFERROR(${find(OPTION[key].name)},0))`;
}

/** A test that reads only plain cells: whether the level holds over more than a slot. */
export function holdsOverSpan(inputs: InputCells): string {
  const span = findOption("levelOver", inputs);
  return `(${span}="day")+(${span}="range")>0`;
}

/** As the functions read a share: 80 is 80%, and "none" is no level. */
const readShare = (cell: string): string => `IFERROR(IF(${cell}*1>1,${cell}/100,${cell}*1),0)`;

/** The level that is asked of every slot that has none of its own. */
export const readLevel = ({ serviceLevel }: InputCells): string => readShare(fixed(serviceLevel));

/** The least level of each slot, given its `aims`: those, or the floor under a day or a range. */
export function findFloors(aims: string, inputs: InputCells): string {
  const floor = findOption("slotFloor", inputs);
  const usual = `(${aims}>${USUAL_DIP})*(${aims}-${USUAL_DIP})`;
  return `IF(${holdsOverSpan(inputs)},IF(${floor}=0,${usual},${readShare(floor)}+0*${aims}),${aims})`;
}

/** The heading of the results. Its words are TTGA.SUMMARY's, so they say what was planned for and not what was meant. */
export function addTargetSentence(builder: SheetBuilder, place: Area, summary: Area, isLong: boolean): void {
  const usualBasis = wordBasis({ levelBasis: "potential", shortAbandon: 0 });
  const target = `SUBSTITUTE(${lookUp(summary, SUMMARY_LABELS.target)},"; ${usualBasis}","")`;
  builder.put(place.row, place.column, { formula: `=IFERROR("The plan for "&${target},"The plan")` });
  builder.style(place, { ...STYLES.heading, merge: true, wrap: true });
  builder.raise(place.row, SENTENCE_POINTS[isLong ? "long" : "plain"]);
}
