import { isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { slotResults } from "../evaluation/verdict/slots.ts";
import { slotLabel } from "../model/calendar.ts";
import { type Measure, MEASURE_TITLES, UNBOUNDED } from "../model/measures.ts";
import { studyTarget } from "../model/study.ts";
import { hasLevelsBySlot, NO_LEVEL } from "../model/target.ts";
import { areaOf, boundedCell, type Column, SheetBuilder } from "./builder.ts";
import { type ComparedPlan, type Comparison, subjectOf, type TargetedStudy } from "./comparison.ts";
import { highlightResults, RESULT_TEXTS } from "./results.ts";
import type { Sheet } from "./sheet.ts";
import { countFormat, FORMATS, STYLES } from "./theme.ts";
import { studyTargetText } from "./targetSentence.ts";
import { countText, sourceText, waitUnit } from "./wording.ts";

const RESULT = "Result";
const WIDTH = 10;

/** Columns under one heading. If the last is the result, the group is coloured by it. */
interface Group {
  title: string;
  columns: Column[];
}

/** Blank where nobody arrives, since a mean over no arrivals is no figure. */
function perArrival(
  { scenario }: TargetedStudy,
  title: string,
  values: number[],
  format: string = FORMATS.percent,
): Column {
  const cells = values.map((value, slot) => (scenario.arrivals[slot] === 0 ? null : boundedCell(value)));
  return { title, cells, format, width: cells.includes(UNBOUNDED) ? WIDTH + 2 : WIDTH };
}

function staffColumn({ staff }: ComparedPlan): Column {
  return { title: "Staff", cells: staff, format: countFormat(staff), width: 8 };
}

function resultColumn(plan: ComparedPlan, study: TargetedStudy): Column {
  const cells = slotResults(plan, study).map((result) => RESULT_TEXTS[result]);
  return { title: RESULT, cells, width: WIDTH + 1, style: { align: "center" } };
}

function forecastGroup(study: TargetedStudy): Group {
  const { scenario, calendar } = study;
  const { arrivals, handleTime } = scenario;
  const labels = arrivals.map((_, slot) => slotLabel(calendar, slot));
  const columns: Column[] = [
    { title: "Slot", cells: labels, width: labels.reduce((widest, label) => Math.max(widest, label.length + 2), 8) },
    { title: "Arrivals", cells: arrivals, format: countFormat(arrivals), width: WIDTH },
  ];
  if (handleTime.some((seconds) => seconds !== handleTime[0])) {
    columns.push({ title: "Handle time (s)", cells: handleTime, format: FORMATS.whole, width: WIDTH });
  }
  const target = studyTarget(study);
  if (hasLevelsBySlot(target)) columns.push(perArrival(study, "Target", target.aims));
  if (target.over !== "slot" && target.levels.some((floor) => floor !== NO_LEVEL))
    columns.push(perArrival(study, "Floor", target.levels));
  return { title: "", columns };
}

function subjectGroups(plan: ComparedPlan, study: TargetedStudy): Group[] {
  const { predicted, simulation } = plan;
  const sideBySide = (measure: Measure, format?: string, unit = 1): Column[] => [
    perArrival(
      study,
      "Predicted",
      predicted[measure].map((value) => value / unit),
      format,
    ),
    perArrival(
      study,
      "Simulated",
      simulation[measure].map((value) => value / unit),
      format,
    ),
  ];
  const withInterval = (measure: Measure): Column[] => [
    ...sideBySide(measure),
    { ...perArrival(study, "95% low", simulation.low[measure]), style: STYLES.note },
    { ...perArrival(study, "95% high", simulation.high[measure]), style: STYLES.note },
  ];
  const wait = waitUnit(study.scenario.targetWait);
  const inUnits = (title: string, waits: number[] = []): Column =>
    perArrival(
      study,
      title,
      waits.map((seconds) => seconds / wait.seconds),
      FORMATS.oneDecimal,
    );
  const speedGroup = {
    title: `ASA (${wait.symbol})`,
    columns: [inUnits("Predicted", predicted.asa), inUnits("Simulated", simulation.findings.asa)],
  };
  return [
    {
      title: `${plan.name}: service level`,
      columns: [staffColumn(plan), ...withInterval("serviceLevel"), resultColumn(plan, study)],
    },
    // On the paper's basis, TPoD is the service level over again.
    {
      title: MEASURE_TITLES.tpod,
      columns: (study.scenario.levelBasis === "potential" ? sideBySide : withInterval)("tpod"),
    },
    { title: MEASURE_TITLES.abandoned, columns: sideBySide("abandoned") },
    {
      title: `${MEASURE_TITLES.meanWait} (${wait.symbol})`,
      columns: sideBySide("meanWait", FORMATS.oneDecimal, wait.seconds),
    },
    ...(study.settings.maxAsa < Infinity ? [speedGroup] : []),
    {
      title: "Also simulated",
      columns: [
        perArrival(study, MEASURE_TITLES.delayed, simulation.delayed),
        {
          title: MEASURE_TITLES.meanQueue,
          cells: simulation.meanQueue.map(boundedCell),
          format: FORMATS.oneDecimal,
          width: WIDTH + 1,
        },
        { title: MEASURE_TITLES.occupancy, cells: simulation.occupancy, format: FORMATS.percent, width: WIDTH + 1 },
      ],
    },
  ];
}

function otherGroup(plan: ComparedPlan, study: TargetedStudy): Group {
  const level = perArrival(study, MEASURE_TITLES.serviceLevel, plan.simulation.serviceLevel);
  return { title: plan.name, columns: [staffColumn(plan), { ...level, width: 8 }, resultColumn(plan, study)] };
}

function explainResults(study: TargetedStudy): string {
  const target = studyTarget(study);
  if (isPlainTarget(target))
    return "Missed: below the target by more than chance explains. Borderline: below it, perhaps by chance. ";
  return target.over === "slot"
    ? "Missed: below the level or over a cap by more than chance explains. Borderline: perhaps by chance. "
    : "A slot answers only for its floor; the Summary judges the rest. Missed: below it by more than chance explains. " +
        "Borderline: perhaps by chance. ";
}

/** Every slot: predicted beside simulated for the plan that was asked about, then the other plans. */
export function slotsSheet(comparison: Comparison): Sheet {
  const { study, source, runs } = comparison;
  const subject = subjectOf(comparison);
  const others = comparison.plans.filter((plan) => plan !== subject).map((plan) => otherGroup(plan, study));
  const groups = [forecastGroup(study), ...subjectGroups(subject, study), ...others];

  const builder = new SheetBuilder("Slots");
  builder.title("Slot by slot");
  const note =
    (source ? `${sourceText(source)} ` : "") +
    `Target ${studyTargetText(study)}; ${countText(runs, "run")}. ` +
    explainResults(study) +
    "Unclear: more runs are needed to tell.";
  builder.put(builder.row++, 0, note, STYLES.note);
  const groupRow = builder.row++;
  const areas = builder.table(groups.flatMap(({ columns }) => columns));
  builder.freeze(groupRow + 2, 1);

  let column = 0;
  groups.forEach(({ title, columns }, index) => {
    const { row, rows } = areas[column];
    if (title) builder.group(title, areaOf(groupRow, column, 1, columns.length), index % 2 === 0);
    const body = areaOf(row, column, rows, columns.length);
    column += columns.length;
    if (columns[columns.length - 1].title === RESULT) highlightResults(builder, body, areas[column - 1]);
  });
  return builder.sheet;
}
