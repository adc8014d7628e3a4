import { weightedMean } from "../../model/sums.ts";
import { problemIn, type Problem } from "../options/choices.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { NONE } from "../tables/table.ts";
import { UNIT_SECONDS, type Unit } from "../values/durations.ts";
import type { Settled } from "./controls.ts";
import type { EntryReader } from "./entries.ts";
import type { HandleTimes } from "./forecastTypes.ts";
import { readHandleTimes } from "./handleTimes.ts";
import { chooseHandleTimeSheet, joinHandleTimes, sheetQuestion } from "./otherSheet.ts";

const UNIT_TEXT: Record<string, string> = { excel: "as Excel times", unit: "with their units" };

interface SlotHandleTimes {
  handleTime: HandleTimes | null;
  problem: Problem | null;
  /** For the reading. */
  text: string;
  settled: Settled;
}

function readSlots(reader: EntryReader, arrivals: number[], members: number[][]): SlotHandleTimes {
  const { handleTimeUnit: chosen } = reader.choices;
  const { seconds, form, unit, per } = readHandleTimes(reader, arrivals);
  const weighted = (slot: number[]): number =>
    weightedMean(
      slot.map((entry) => seconds[entry]),
      slot.map((entry) => arrivals[entry]),
    );
  const means = members.map((slot) => (slot.length > 1 && weighted(slot)) || (seconds[slot[0]] ?? 0));
  const source = reader.sourceText("handleTime");
  const name = unit in UNIT_SECONDS ? (unit as Unit) : undefined;
  return {
    handleTime: {
      seconds: means,
      form,
      source,
      unit: { name, isChosen: chosen !== undefined || reader.choices.handleTimePer === "arrival" },
    },
    problem: null,
    text: `handle time from ${source}, ${UNIT_TEXT[unit] ?? `${unit.includes(":") ? "as" : "in"} ${unit}`}`,
    settled: {
      handleTimePer: per,
      handleTimeUnit: chosen ?? (/^((milli)?seconds|minutes|hours|mm:ss|h:mm)$/.test(unit) ? unit : ""),
    },
  };
}

/**
 * Each slot's handle time, from the table or from another sheet. A fault is kept and not thrown, since it matters only
 * if no handle time is typed. `lack` is why the table has no column of them.
 */
export function readSlotHandleTimes(
  reader: EntryReader,
  arrivals: number[],
  members: number[][],
  lack: Problem | null,
): SlotHandleTimes {
  const { table, entries, choices } = reader;
  const grid: FileGrid = table.view.grid;
  const { otherSheets = [] } = grid;
  const settled: Settled = otherSheets.length > 0 && lack ? { handleTimeSheet: NONE.value } : {};
  const without = (problem: Problem | null): SlotHandleTimes => ({ handleTime: null, problem, text: "", settled });
  try {
    const sheet = lack || choices.handleTimeSheet ? chooseHandleTimeSheet(grid, choices) : undefined;
    if (sheet) {
      settled.handleTimeSheet = sheet.sheetName;
      const joined = joinHandleTimes(table, entries, sheet);
      const read = readSlots(reader.over(joined.table, joined.entries), arrivals, members);
      return { ...read, settled: { ...read.settled, ...settled } };
    }
    if (entries[0].series.handleTime.length > 0) return readSlots(reader, arrivals, members);
    return without(
      lack && {
        ...lack,
        questions: [...lack.questions, ...(otherSheets.length > 0 ? [sheetQuestion(otherSheets)] : [])],
      },
    );
  } catch (error) {
    return without(problemIn(error));
  }
}
