// Interval reports in the manner of several phone systems, written from made-up calls.
import { ampm, countSlots, dmy, hm, hms, iso, mdy, mean, mmss, percent, total, ymd } from "./madeUpCalls.ts";

const COUNTS = ["answered", "abandoned"];
const TIMES = ["asa", "timeToAbandon", "handleTime"];
const table = (header, rows) => [header.split(","), ...rows];
const byQueue = (calls) =>
  ["Sales", "Support"].flatMap((queue) =>
    countSlots(calls.filter((call) => call.queue === queue)).map((slot) => ({ ...slot, queue })),
  );
const byDay = (calls) =>
  [...new Set(calls.map(({ at }) => ymd(at)))].map((day) => countSlots(calls).filter(({ at }) => ymd(at) === day));
const longest = ({ all }) => Math.max(...all.map(({ wait }) => wait));
const cms = (seconds) => mmss(seconds).replace(/^0/, "");
const comma = (number, digits = 1) => number.toFixed(digits).replace(".", ",");
const round = Math.round;

// prettier-ignore
export const REPORT_LAYOUTS: Record<string, { write(calls): unknown[][]; columns: string[]; choices?: object; wait?: number }> = {
  plain: {
    columns: [...COUNTS, "answeredInTime", ...TIMES, "agents"], wait: 20,
    write: (calls) => table("Date,Interval,Offered,Answered,Answered in 20s,Abandoned,ASA,Avg time to abandon,AHT,Agents", countSlots(calls).map((s) => [ymd(s.at), hm(s.at), s.offered, s.answered, s.answeredInTime, s.abandoned, s.asa.toFixed(1), s.abandoned ? s.timeToAbandon.toFixed(1) : "", s.handleTime.toFixed(1), s.agents])),
  },
  "Avaya CMS, a page for each day": {
    columns: [...COUNTS, "serviceLevel", ...TIMES, "agents"],
    write: (calls) => byDay(calls).flatMap((day) => [["Date:", mdy(day[0].at)], ["Split/Skill:", "Sales"],
      ..."Time,,,Avg Speed Ans,Avg Aban Time,ACD Calls,Avg ACD Time,Avg ACW Time,Aban Calls,Max Delay,Flow In,Flow Out,Extn Out Calls,Avg Extn Out Time,% ACD Time,% Ans Calls,Avg Pos Staff,Calls Per Pos,% Within Service Level".split("\n").map((header) => header.split(",")),
      ["Totals", "", "", ":25", ":40", total(day, "answered"), "3:20", ":30", total(day, "abandoned"), "4:10", 0, 0, 12, "1:10", "71.20", "88.10", "5.4", 31, "61.00"],
      ...day.map((s) => [ampm(s.at, hm).slice(0, -3), "-", ampm(s.at + 1800, hm).replace(" ", ""), cms(s.asa), s.abandoned ? cms(s.timeToAbandon) : "", s.answered, cms(mean(s.won, "talk") + mean(s.won, "hold")), cms(mean(s.won, "wrap")), s.abandoned, cms(longest(s)), 0, 0, s.offered % 4, "1:10", "71.20", (100 * s.answered / s.offered).toFixed(2), s.agents, round(s.answered / s.agents), (100 * s.serviceLevel).toFixed(2)]), []]),
  },
  "Avaya CMS, from its database": {
    columns: [...COUNTS, "answeredInTime", ...TIMES, "agents"],
    write: (calls) => table("ROW_DATE,STARTTIME,SPLIT,CALLSOFFERED,ACDCALLS,ACCEPTABLE,ABNCALLS,ANSTIME,ABNTIME,ACDTIME,HOLDTIME,ACWTIME,I_STAFFTIME,I_AVAILTIME,MAXSTAFFED,SERVICELEVEL", countSlots(calls).map((s) => [ymd(s.at), Number(hm(s.at).replace(":", "")), 11, s.offered, s.answered, s.answeredInTime, s.abandoned, total(s.won, "wait"), total(s.lost, "wait"), total(s.won, "talk"), total(s.won, "hold"), total(s.won, "wrap"), s.agents * 1800, 900 + s.offered, 6, 20])),
  },
  "Cisco, by queue": {
    columns: [...COUNTS, "answeredInTime", "serviceLevel", ...TIMES], choices: { repeats: "add" }, wait: 20,
    write: (calls) => [["Contact Service Queue Activity Report by Interval"], [], ...table("CSQ Name,Interval Start Time,Interval End Time,Service Level (sec),Calls Handled < Service Level,Calls Abandoned < Service Level,Percentage of Service Level Met,Calls Presented,Calls Handled,Handled %,Calls Abandoned,Abandoned %,Calls Dequeued,Avg Speed of Answer,Avg Time To Abandon,Avg Handle Time,Max Handle Time",
      byQueue(calls).map((s) => [s.queue, `${mdy(s.at)} ${ampm(s.at)}`, `${mdy(s.at + 1800)} ${ampm(s.at + 1800)}`, 20, s.answeredInTime, s.lost.filter(({ wait }) => wait <= 20).length, percent(s.serviceLevel), s.offered, s.answered, percent(s.answered / s.offered), s.abandoned, percent(s.abandoned / s.offered), 0, hms(s.asa), hms(s.timeToAbandon), hms(s.handleTime), hms(2 * s.handleTime)])), ["Summary", "", "", "", 300, 10, "", calls.length, 400, "", 50, "", 0]],
  },
  "Genesys Cloud": {
    columns: [...COUNTS, "serviceLevel", ...TIMES],
    write: (calls) => table("Interval Start,Interval End,Interval Complete,Filters,Media Type,Queue Name,Offer,Answer,Answer %,Abandon,Abandon %,ASA,Service Level %,Service Level Target %,Avg Wait,Avg Abandon,Avg Handle,Avg Talk,Avg Hold,Avg ACW,Hold,Transfer", countSlots(calls).map((s) => [`${mdy(s.at)} ${ampm(s.at, hm)}`, `${mdy(s.at + 1800)} ${ampm(s.at + 1800, hm)}`, "TRUE", "", "voice", "Sales", s.offered, s.answered, s.answered / s.offered, s.abandoned || "", s.abandoned / s.offered, round(1000 * s.asa), s.serviceLevel, 0.8, round(1000 * mean(s.all, "wait")), round(1000 * s.timeToAbandon) || "", round(1000 * s.handleTime), round(1000 * mean(s.won, "talk")), round(1000 * mean(s.held, "hold")), round(1000 * mean(s.won, "wrap")), s.held.length, 1])),
  },
  "Genesys, in totals": {
    columns: [...COUNTS, ...TIMES],
    write: (calls) => table("interval,nOffered,nAnswered,nAbandoned,tAnswered,tAbandon,tHandle,tTalk,tAcw", countSlots(calls).map((s) => [`${iso(s.at).replace(" ", "T")}.000Z/${iso(s.at + 1800).replace(" ", "T")}.000Z`, s.offered, s.answered, s.abandoned, 1000 * total(s.won, "wait"), 1000 * total(s.lost, "wait"), 1000 * total(s.won, "handle"), 1000 * total(s.won, "talk"), 1000 * total(s.won, "wrap")])),
  },
  "Amazon Connect": {
    columns: [...COUNTS, "answeredInTime", "serviceLevel", ...TIMES], wait: 20,
    write: (calls) => table("Queue,StartInterval,EndInterval,Contacts queued,Contacts handled,Contacts handled incoming,Contacts handled outbound,Contacts abandoned,Contacts abandoned in 20 seconds,Contacts answered in 20 seconds,Service level 60 seconds,Service level 20 seconds,Average queue answer time,Average queue abandon time,Average handle time,Average after contact work time,Average agent interaction time,Maximum queued time,Occupancy", countSlots(calls).map((s) => ["Sales", `${iso(s.at).replace(" ", "T")}.000-05:00`, `${iso(s.at + 1800).replace(" ", "T")}.000-05:00`, s.offered, s.answered + 2, s.answered, 2, s.abandoned, s.lost.filter(({ wait }) => wait <= 20).length, s.answeredInTime, percent(s.won.filter(({ wait }) => wait <= 60).length / s.offered), percent(s.serviceLevel), round(s.asa), round(s.timeToAbandon) || "", round(s.handleTime), round(mean(s.won, "wrap")), round(mean(s.won, "talk")), longest(s), "81.00%"])),
  },
  Five9: {
    columns: ["abandoned", "serviceLevel", "asa", "handleTime"],
    write: (calls) => table("DATE,HALF HOUR,SKILL,CALLS,ABANDONED count,ABANDONED (%rec),SERVICE LEVEL (%rec),Average SPEED OF ANSWER,Average QUEUE WAIT TIME,Average HANDLE TIME", countSlots(calls).map((s) => [ymd(s.at).replaceAll("-", "/"), hm(s.at), "Sales", s.offered, s.abandoned, percent(s.abandoned / s.offered), percent(s.serviceLevel), `${hms(s.asa)}.000`, `${hms(mean(s.all, "wait"))}.000`, `${hms(s.handleTime)}.000`])),
  },
  NICE: {
    columns: [...COUNTS, "answeredInTime", "serviceLevel", ...TIMES, "agents"],
    write: (calls) => table("Date,Interval,Incoming,Queued,Handled,Abandons,% Abandons,In SLA,Out SLA,Service Level,Avg InQueue Time,ASA,Avg Abandon Time,Avg Handle Time,Login Time,Available Time,Unavailable Time", countSlots(calls).map((s) => [mdy(s.at), `${hm(s.at)} - ${hm(s.at + 1800)}`, s.offered + 3, s.offered, s.answered, s.abandoned, percent(s.abandoned / s.offered), s.answeredInTime, s.offered - s.answeredInTime, percent(s.serviceLevel), hms(mean(s.all, "wait")), hms(s.asa), hms(s.timeToAbandon), hms(s.handleTime), hms(s.agents * 1800), hms(900 + s.offered), hms(300 + s.answered)])),
  },
  "3CX": {
    columns: [...COUNTS, "asa", "handleTime"],
    write: (calls) => [["Queue Performance"], [], ...table("Date and time,Total calls,Answered,Unanswered,Avg waiting time,Total talking time", countSlots(calls).map((s) => [`${dmy(s.at)} ${hm(s.at)}`, s.offered, s.answered, s.abandoned, hms(s.asa), hms(total(s.won, "handle"))])), ["Total", calls.length, 400, 50, "00:00:30", "20:10:00"]],
  },
  "two rows of headers, with a total for each day": {
    columns: [...COUNTS, "serviceLevel", ...TIMES, "agents"], wait: 20,
    write: (calls) => [["", "", "Calls", "", "", "Service level", "Average time (mm:ss)", "", "", "Agents", ""], ...table("Day,Time,Offered,Answered,Abandoned,80/20,To answer,To abandon,Handle,Scheduled,Logged in", byDay(calls).flatMap((day) => [...day.map((s, index) => [index ? "" : dmy(s.at), hm(s.at), s.offered, s.answered, s.abandoned, `${round(100 * s.serviceLevel)}%`, mmss(s.asa), s.abandoned ? mmss(s.timeToAbandon) : "-", mmss(s.handleTime), 7, s.agents]), ["Total", "", total(day, "offered"), total(day, "answered"), total(day, "abandoned"), "60%", "0:30", "0:40", "3:50", 7, 5]]))],
  },
  "a planner's actuals beside the forecast, unsorted": {
    columns: ["abandoned", "serviceLevel", "asa", "handleTime", "agents"],
    write: (calls) => table("Date,Period,Forecast Volume,Actual Volume,Forecast AHT,Actual AHT,Forecast SL,Actual SL,Actual ASA,Abn %,Required Staff,Scheduled Staff,Actual Staff", countSlots(calls).toSorted((one, other) => one.asa - other.asa).map((s) => [mdy(s.at), ampm(s.at, hm), 30, s.offered, 240, round(s.handleTime), 80, (100 * s.serviceLevel).toFixed(1), round(s.asa), (100 * s.abandoned / s.offered).toFixed(1), 6, 7, s.agents])),
  },
  German: {
    columns: [...COUNTS, "serviceLevel", "asa", "handleTime", "agents"], wait: 20,
    write: (calls) => table("Datum,Intervall,Angebotene Anrufe,Angenommene Anrufe,Aufleger,Erreichbarkeit,Servicelevel 80/20,Ø Wartezeit,Ø Bearbeitungszeit,Angemeldete Agenten", countSlots(calls).map((s) => [dmy(s.at, "."), `${hm(s.at)}-${hm(s.at + 1800)}`, s.offered, s.answered, s.abandoned, `${comma(100 * s.answered / s.offered)} %`, `${comma(100 * s.serviceLevel)} %`, comma(s.asa), mmss(s.handleTime), comma(s.agents, 2)])),
  },
  "in a database's words": {
    columns: [...COUNTS, "answeredInTime", ...TIMES, "agents"], wait: 20,
    write: (calls) => table("interval_start,calls_offered,calls_answered,answered_within_20,calls_abandoned,avg_wait_answered,avg_wait_abandoned,avg_handle_time,agents_logged_in", countSlots(calls).map((s) => [iso(s.at), s.offered, s.answered, s.answeredInTime, s.abandoned, s.asa, s.abandoned ? s.timeToAbandon : "NULL", s.handleTime, s.agents])),
  },
};
