import type { History, HistoryColumn, HistoryDay } from "../../../model/history.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { layDays } from "../days.ts";
import type { CallList } from "./callList.ts";
import { inferPresence } from "./presence.ts";

/** What a log can give beside the calls offered. */
export type Given = Record<Exclude<HistoryColumn, "answeredInTime" | "serviceLevel">, boolean>;

/** Too few answered calls to tell when a centre is open. */
const FEWEST_ANSWERED = 200;

function countDay(
  date: number,
  members: number[],
  slots: Uint16Array,
  count: number,
  calls: CallList,
  given: Given,
): HistoryDay {
  const total = (amount: (call: number) => number): number[] => {
    const totals = Array<number>(count).fill(0);
    members.forEach((call, index) => (totals[slots[index]] += amount(call)));
    return totals;
  };
  const mean = (values: number[], answered: boolean): (number | null)[] => {
    const counts = (call: number): boolean => calls.answered[call] === answered && !Number.isNaN(values[call]);
    const weights = total((call) => Number(counts(call)));
    return total((call) => (counts(call) ? values[call] : 0)).map((seconds, slot) =>
      weights[slot] > 0 ? seconds / weights[slot] : null,
    );
  };
  const day: HistoryDay = { date, offered: total(() => 1) };
  if (given.answered) day.answered = total((call) => Number(calls.answered[call]));
  if (given.abandoned) day.abandoned = total((call) => Number(!calls.answered[call]));
  if (given.asa) day.asa = mean(calls.wait, true);
  if (given.timeToAbandon) day.timeToAbandon = mean(calls.wait, false);
  if (given.handleTime) day.handleTime = mean(calls.handleTime, true);
  if (given.asa && given.timeToAbandon) {
    day.calls = {
      slot: slots,
      wait: new Float32Array(members.map((call) => calls.wait[call])),
      answered: new Uint8Array(members.map((call) => Number(calls.answered[call]))),
      handleTime: new Float32Array(members.map((call) => calls.handleTime[call])),
    };
  }
  return day;
}

/** Counts calls into slots, each in the one in which it came. `dates` are those of the log's days. */
export function countCalls(
  calls: CallList,
  dates: number[],
  slotSeconds: number,
  given: Given,
): Pick<History, "opensAt" | "days"> & { outOfHours: number } {
  const arrivals = new Float64Array(calls.time.length).map(
    (_, call) => dates[calls.day[call]] * DAY_SECONDS + calls.time[call],
  );
  const slotOfDay = (call: number): number => Math.floor(calls.time[call] / slotSeconds);
  let [first, last, answered] = [Infinity, 0, 0];
  calls.answered.forEach((isAnswered, call) => {
    if (isAnswered)
      [first, last, answered] = [Math.min(first, slotOfDay(call)), Math.max(last, slotOfDay(call)), answered + 1];
  });
  const [starts, byDate] = [new Set<number>(), new Map<number, number[]>(dates.map((date) => [date, []]))];
  let outOfHours = 0;
  arrivals.forEach((arrival, call) => {
    if (answered >= FEWEST_ANSWERED && (slotOfDay(call) < first || slotOfDay(call) > last)) return void outOfHours++;
    starts.add(Math.floor(arrival / slotSeconds) * slotSeconds);
    byDate.get(dates[calls.day[call]])?.push(call);
  });
  const { opensAt, count, dates: open } = layDays(starts, slotSeconds);
  const present = given.agents ? inferPresence(calls, arrivals, slotSeconds) : undefined;
  const days = open.map((date) => {
    const members = (byDate.get(date) ?? []).sort((one, other) => arrivals[one] - arrivals[other]);
    const slots = new Uint16Array(members.map((call) => slotOfDay(call) - opensAt / slotSeconds));
    const day = countDay(date, members, slots, count, calls, given);
    const firstSlot = (date * DAY_SECONDS + opensAt) / slotSeconds;
    if (present) day.agents = day.offered.map((_, slot) => present.get(firstSlot + slot) ?? 0);
    return day;
  });
  return { opensAt, days, outOfHours };
}
