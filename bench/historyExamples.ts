// The made-up report and log in examples/, and the values that they come from.
import { dateWords } from "../src/history/fit/words.ts";
import { clockText } from "../src/model/calendar.ts";
import type { HistoryDay } from "../src/model/history.ts";
import {
  type MadeUpCentre,
  makeUpHistory,
  playDays,
  type PlayedDay,
  spreadOverDay,
  timeInQueue,
} from "./madeUpHistory.ts";

const SEED = 1;

export const REPORT_CENTRE: MadeUpCentre = {
  slotSeconds: 1800,
  opensAt: 8 * 3600,
  arrivals: spreadOverDay(1800, 24),
  handleTime: 240,
  patience: 300,
  targetWait: 20,
  unavailable: 0.15,
  unavailableByDay: 0.01,
  forecastError: 0.05,
  spare: 0.6,
};

/** In so small a centre, Erlang C's two mistakes would cancel at the report's values. These are nearer a real bank's. */
export const LOG_CENTRE: MadeUpCentre = {
  ...REPORT_CENTRE,
  arrivals: spreadOverDay(620, 16),
  opensAt: 9 * 3600,
  unavailable: 0.22,
  patience: 450,
  handleSpread: { shape: "lognormal", scv: 1.5 },
};

/** From 10:00 to 12:30 on Wednesday 18 March, the phones were down and nobody could log in. */
function breakPhones(day: HistoryDay): void {
  for (let slot = 4; slot < 9; slot++) {
    day.agents![slot] = day.answered![slot] = day.answeredInTime![slot] = 0;
    day.asa![slot] = day.handleTime![slot] = null;
    day.abandoned![slot] = day.offered[slot];
    day.timeToAbandon![slot] = REPORT_CENTRE.patience;
  }
}

export function writeExampleReport(): string {
  const { days, opensAt, slotSeconds } = makeUpHistory(REPORT_CENTRE, 30, SEED);
  breakPhones(days[12]);
  const rows = days.flatMap((day) =>
    day.offered.map((offered, slot) => [
      dateWords(day.date),
      clockText(opensAt + slot * slotSeconds),
      offered,
      ...[day.answered, day.answeredInTime, day.abandoned].map((column) => column![slot]),
      ...[day.asa, day.timeToAbandon, day.handleTime].map((column) => column![slot]?.toFixed(1)),
      day.agents![slot],
    ]),
  );
  const header = "Date,Interval,Offered,Answered,Answered in 20s,Abandoned,ASA,Avg time to abandon,AHT,Agents";
  return ["Made-up example: six weeks at a call centre,,,,,,,,,", header, ...rows, ""].join("\n");
}

/** Each call goes to the agent on duty who has been free for longest. */
function listCalls({ date, agents, visits }: PlayedDay): string[] {
  const { opensAt, slotSeconds } = LOG_CENTRE;
  const freeAt = new Array<number>(Math.max(...agents)).fill(0);
  return visits.map((visit) => {
    const { arrival, service } = visit.person;
    const clock = clockText(opensAt + Math.floor(arrival)).padEnd(8, ":00");
    const came = `${dateWords(date)} ${clock},${Math.round(timeInQueue(visit))}`;
    if (visit.state !== "served") return `${came},Abandoned,,`;
    const start = arrival + visit.wait;
    const onDuty = agents[Math.min(agents.length - 1, Math.floor(start / slotSeconds))];
    const agent = freeAt.indexOf(Math.min(...freeAt.slice(0, onDuty)));
    freeAt[agent] = start + service;
    return `${came},Answered,${Math.max(1, Math.round(service))},A${String(agent + 1).padStart(2, "0")}`;
  });
}

export function writeExampleLog(): string {
  const rows = playDays(LOG_CENTRE, 10, SEED).flatMap(listCalls);
  const header = "Arrived,Wait,Outcome,Handle time,Agent";
  return ["Made-up example: two weeks of calls at a small centre,,,,", header, ...rows, ""].join("\n");
}
