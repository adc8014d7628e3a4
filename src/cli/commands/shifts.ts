import { OPTIONS } from "../../input/options/options.ts";
import { layOutSlots } from "../../input/study/slotLayout.ts";
import { scheduleNeed, scheduleStudy } from "../../jobs/schedule.ts";
import type { CellValue } from "../../model/grid.ts";
import type { QueueOutcome } from "../../model/shifts.ts";
import type { Slots } from "../../planning/shifts/timeline.ts";
import type { Scheduled } from "../../report/comparison.ts";
import { costSentence, countCost } from "../../report/cost.ts";
import { wordChoice } from "../../report/shiftOutcome.ts";
import { shiftsSheet } from "../../report/shiftSheet.ts";
import { listShiftTitles, shiftRows, shiftTotals, shortfallNotes } from "../../report/shiftTable.ts";
import { numberText } from "../../report/wording.ts";
import { slotLabel } from "../../model/calendar.ts";
import { slotsText } from "../../input/forecast/slotsText.ts";
import { InputError } from "../../model/errors.ts";
import { applyOpeningHours } from "../../input/study/inputsBySlot.ts";
import { costFacts } from "../columns.ts";
import type { Flags } from "../flags.ts";
import type { OutputColumn } from "../output.ts";
import { type Given, plannedStaff, type Prepared, type Result, targetedStudy } from "./command.ts";
import { judgeWithoutProof } from "./judgement.ts";

function queueFacts(
  { aim, meetsTarget, wouldTake, obstacle }: QueueOutcome,
  costBound: number,
): Record<string, unknown> {
  return {
    meets_target: meetsTarget,
    least_cost_estimate: aim === "cost" ? costBound : null,
    target_would_take: wouldTake && {
      paid_hours: wouldTake.paidHours,
      cost: wouldTake.cost,
      people: wouldTake.people,
      ...(obstacle && { without_days: obstacle.days }),
    },
  };
}

export function scheduleFacts(
  { schedule, required }: Scheduled,
  { calendar, slotSeconds }: Slots,
): Record<string, unknown> {
  const totals = shiftTotals(schedule, required, slotSeconds);
  return {
    cost: totals.cost,
    paid_hours: totals.paidHours,
    needed_hours: totals.neededHours,
    spare_hours: totals.spareHours,
    short_hours: totals.shortHours,
    ...(schedule.onQueue && queueFacts(schedule.onQueue, schedule.costBound)),
    shortfalls: schedule.shortfalls.map(({ slot, people, reason }) => ({
      slot: slotLabel(calendar, slot),
      people,
      reason,
    })),
  };
}

export function scheduleRemarks({ schedule, required }: Scheduled, slots: Slots): string[] {
  const { cost, paidHours, neededHours, spareHours } = shiftTotals(schedule, required, slots.slotSeconds);
  return [
    `Shifts cost ${numberText(cost)}: ${numberText(paidHours)} paid hours for ${numberText(neededHours)} needed, with ${numberText(spareHours)} spare.`,
    ...wordChoice(schedule),
    ...schedule.warnings,
    ...shortfallNotes(schedule, slots),
  ];
}

function shiftColumn(title: string, values: CellValue[]): OutputColumn {
  const name = title.toLowerCase().replaceAll(" ", "_");
  return { name, title, values, show: values.some((value) => typeof value === "number") ? numberText : undefined };
}

function resultOf(scheduled: Scheduled, slots: Slots): Result {
  const { schedule, required } = scheduled;
  const rows = shiftRows(schedule);
  return {
    rowsAre: "shifts",
    columns: listShiftTitles(schedule).map((title, column) =>
      shiftColumn(
        title,
        rows.map((row) => row[column]),
      ),
    ),
    facts: { ...scheduleFacts(scheduled, slots), required, cover: schedule.cover },
    remarks: scheduleRemarks(scheduled, slots),
    sheets: (source) => [shiftsSheet(schedule, { ...slots, required }, source)],
  };
}

/** A need that is given is covered as it stands, so only the options that lay out its slots apply. */
function warnOfUnusedFlags(flags: Flags): string[] {
  const unused = OPTIONS.filter(({ key }) => flags[key] !== undefined && key !== "slotMinutes" && key !== "start");
  const names = unused.map(({ flag }) => flag).join(", ");
  return unused.length > 0 ? [`The people required are covered as they stand, so this was not used: ${names}.`] : [];
}

/** Covers the file's required column, which takes no inputs about the queue; or else the plan. */
export function shifts(given: Given): Prepared {
  const { forecast, flags, shiftTypes = [] } = given;
  const { required, readingParts } = forecast;
  const rules = { shiftTypes, closed: flags.closed };
  if (given.bySlot?.inputs.open && flags.closed !== undefined) {
    throw new InputError(
      "--closed and the open column of --by-slot both say which slots are closed. Give one of them.",
    );
  }
  if (required) {
    const timeline = layOutSlots(forecast.slots, flags, "flag");
    const hours = given.bySlot && applyOpeningHours(given.bySlot, timeline, "flag");
    return {
      reading: [slotsText({ ...forecast.slots, ...timeline }), readingParts.rest, hours?.reading, timeline.startText]
        .filter(Boolean)
        .join("; "),
      warnings: [...forecast.warnings, ...timeline.warnings, ...(hours?.warnings ?? []), ...warnOfUnusedFlags(flags)],
      execute: async ({ pool, stage }) =>
        resultOf(
          await scheduleNeed(
            timeline,
            required,
            { ...rules, open: hours?.bySlot.open },
            pool,
            stage("Scheduling shifts"),
          ),
          timeline,
        ),
    };
  }
  const study = targetedStudy(given);
  return {
    reading: study.reading,
    warnings: study.warnings,
    compared: { study, subject: "shifts", ...rules },
    async execute(means) {
      const { pool, stage, comparison } = means;
      const staff = await plannedStaff(study, pool, stage("Planning", 0, 0.4));
      const scheduled =
        comparison?.scheduled ?? (await scheduleStudy(study, staff, rules, pool, stage("Scheduling shifts", 0.4, 0.9)));
      const result = resultOf(scheduled, { calendar: study.calendar, slotSeconds: study.scenario.slotSeconds });
      const { schedule } = scheduled;
      const judged = await judgeWithoutProof({ study, subject: "shifts", scheduled }, { staff: schedule.cover }, means);
      const cost = countCost(study, shiftTotals(schedule, staff, study.scenario.slotSeconds).paidHours);
      const [totals, ...notes] = result.remarks;
      return {
        ...result,
        columnsBelow: judged.columnsBelow,
        facts: { ...result.facts, ...costFacts(cost), ...judged.facts },
        remarks: [`${totals} ${costSentence(cost)}`, ...notes, ...judged.remarks],
      };
    },
  };
}
