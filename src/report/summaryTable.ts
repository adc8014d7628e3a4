import { MOST_GROWTH } from "../evaluation/review/limitSearch.ts";
import type { CellValue } from "../model/grid.ts";
import { UNBOUNDED } from "../model/measures.ts";
import type { PlanSummary } from "./planSummary.ts";
import { STATUSES, SUMMARY_LABELS } from "./summaryLabels.ts";
import { percentText, targetPercent } from "./wording.ts";

type Row = [label: string, value: CellValue];

/** Less growth than this is no room to speak of. */
const NO_ROOM = 0.02;
const PAST_MOST = `over ${targetPercent(MOST_GROWTH)}`;

function changeText(growth: number): string {
  if (growth === Infinity) return `with ${PAST_MOST} more arrivals`;
  return growth < 0
    ? `only with ${percentText(-growth)} fewer arrivals`
    : `with up to ${percentText(growth)} more arrivals`;
}

function growthSentence({ growth, overallGrowth }: PlanSummary): string {
  if (growth === null || overallGrowth === null) return "Nobody arrives.";
  const slots =
    growth === -1
      ? "The plan would not hold even with hardly any arrivals."
      : growth >= 0 && growth < NO_ROOM
        ? "The plan fits this forecast with next to nothing to spare, so a little growth makes it fall short somewhere."
        : `The plan ${growth < 0 ? "would hold" : "holds"} ${changeText(growth)}.`;
  if (overallGrowth === growth) return slots;
  return `${slots} Over the whole range the target ${overallGrowth < 0 ? "would be" : "is"} met ${changeText(overallGrowth)}.`;
}

/** The last row takes all that the others have no room for. */
function cautionRows({ cautions }: PlanSummary): Row[] {
  const texts = cautions.length > 0 ? cautions.map(({ text }) => text) : ["None"];
  return SUMMARY_LABELS.cautions.map((label, row, all) => [
    label,
    texts.slice(row, row === all.length - 1 ? undefined : row + 1).join(" "),
  ]);
}

/** The cells of TTGA.SUMMARY. Its rows and their labels are the same for any plan. */
export function summaryTable(summary: PlanSummary): Row[] {
  const { verdict, cautions } = summary;
  const bounded = (value: number | null, word = UNBOUNDED): CellValue => (value === Infinity ? word : value);
  return [
    [SUMMARY_LABELS.verdict, verdict.text],
    [
      SUMMARY_LABELS.status,
      STATUSES[verdict.outcome === "holds" && cautions.length > 0 ? "cautioned" : verdict.outcome],
    ],
    ...Object.entries(summary.inputs),
    ["Notes on the inputs", summary.warnings.join(" ") || "None"],
    ["Judged by", summary.judgedBy],
    [SUMMARY_LABELS.serviceLevel, summary.serviceLevel],
    ["Level as a phone system reports it (share)", summary.offeredLevel],
    [SUMMARY_LABELS.lowestLevel, summary.lowestLevel],
    [SUMMARY_LABELS.asa, bounded(summary.asa)],
    [SUMMARY_LABELS.abandoned, summary.abandoned],
    [SUMMARY_LABELS.occupancy, summary.occupancy],
    [SUMMARY_LABELS.paidHours, summary.paidHours],
    [SUMMARY_LABELS.fte, summary.fte],
    ["FTE basis", summary.fteBasis],
    [SUMMARY_LABELS.cost, summary.cost ?? "Set the option hourlyCost"],
    ["Work left at closing (hours)", bounded(summary.overtimeHours)],
    ["Unpaid finishing time (hours)", summary.finishingHours],
    ["Level on a 10% busier day (share)", summary.busierLevel],
    ["Growth that the plan can take (share)", bounded(summary.growth, PAST_MOST)],
    ["Growth that the overall level can take (share)", bounded(summary.overallGrowth, PAST_MOST)],
    ["Growth in words", growthSentence(summary)],
    ...cautionRows(summary),
  ];
}
