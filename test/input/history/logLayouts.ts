// Call logs in the manner of several phone systems, written from made-up calls.
import { AGENTS, ampm, dmy, hms, iso, mdy, mmss, ymd } from "./madeUpCalls.ts";

const WAITS = ["answered", "abandoned", "asa", "timeToAbandon"];
const ALL = [...WAITS, "handleTime", "agents"];
const us = (at) => `${mdy(at)} ${ampm(at)}`;
const zulu = (at) => `${iso(at).replace(" ", "T")}Z`;
const taken = (call, form, after = 0) => (call.answered ? form(call.at + call.wait + after) : "");
const end = (call) => call.at + call.wait + call.talk + call.hold;
const only = (call, value, otherwise: unknown = "") => (call.answered ? value : otherwise);
const extension = (call) => 201 + AGENTS.indexOf(call.agent);
/** Every tenth call again, a little later, as a row that is no call to the queue. */
const others = (calls) => calls.filter((_, index) => index % 10 === 0).map((call) => ({ ...call, at: call.at + 7 }));
const table = (header, rows) => [header.split(","), ...rows];
const byTime = (calls) => calls.toSorted((one, other) => one.at - other.at);
const mixed = (calls, ...kinds) =>
  byTime([...calls, ...kinds.flatMap((kind) => others(calls).map((call) => ({ ...call, ...kind })))]);
const UNSERVED = { answered: false, agent: "", wait: 0, ring: 0, talk: 0, hold: 0, wrap: 0, handle: 0 };

/** `work` is the part of the handle time that a layout holds, where it is not all of it. */
// prettier-ignore
export const LOG_LAYOUTS: Record<string, { write(calls): unknown[][]; columns?: string[]; work?(call): number }> = {
  plain: {
    write: (calls) => table("Arrived,Queue,Wait,Outcome,Handle time,Agent", calls.map((c) => [iso(c.at), c.queue, c.wait, only(c, "Answered", "Abandoned"), only(c, c.handle), c.agent])),
  },
  "times alone, newest first": {
    write: (calls) => table("Call ID,Start,Answered at,Ended at,Caller,Agent", calls.toReversed().map((c) => [c.id, iso(c.at), taken(c, iso), iso(end(c) + c.wrap), c.number, c.agent])),
  },
  "a date beside times of day, sorted by agent": {
    write: (calls) => table("Date,Time in,Time answered,Time ended,Operator", calls.toSorted((one, other) => one.agent.localeCompare(other.agent)).map((c) => [dmy(c.at), hms(c.at), taken(c, hms), hms(end(c) + c.wrap), c.agent])),
  },
  "Amazon Connect": {
    write: (calls) => table("Contact ID,Channel,Initiation method,Initiation timestamp,Enqueue timestamp,Connected to agent timestamp,Disconnect timestamp,Queue,Agent,Customer phone number,Queue duration,Agent interaction duration,Customer hold duration,After contact work duration,Disconnect reason",
      mixed(calls, { method: "OUTBOUND" }, { channel: "CHAT" }, { ...UNSERVED, queue: "" }).map((c) => [`c-${c.id}-${c.at}`, c.channel ?? "VOICE", c.method ?? "INBOUND", zulu(c.at - c.menu), c.queue && zulu(c.at), taken(c, zulu), zulu(end(c)), c.queue, c.agent, c.number, c.queue && c.wait, only(c, c.talk), only(c, c.hold), only(c, c.wrap), c.id % 3 || !c.answered ? "CUSTOMER_DISCONNECT" : "AGENT_DISCONNECT"])),
  },
  "Genesys Cloud": {
    write: (calls) => table("Media Type,Users,Remote,Date,Duration,Direction,ANI,Queue,Wrap-up,Abandoned,Total Queue,Total Alert,Total Talk,Total Hold,Total ACW,Total Handle",
      mixed(calls, { way: "Outbound" }, { ...UNSERVED, queue: "" }).map((c) => ["voice", c.agent, c.caller, us(c.at), 1000 * (end(c) - c.at + c.menu), c.way ?? "Inbound", `tel:${c.number}`, c.queue, only(c, c.id % 2 ? "Sale" : "Callback"), c.answered || !c.queue ? "NO" : "YES", c.queue && 1000 * c.wait, only(c, 1000 * c.ring), only(c, 1000 * c.talk), c.hold ? 1000 * c.hold : "", only(c, 1000 * c.wrap), only(c, 1000 * c.handle)])),
  },
  Five9: {
    write: (calls) => table("CALL ID,TIMESTAMP,CAMPAIGN,CALL TYPE,AGENT NAME,DISPOSITION,ANI,CUSTOMER NAME,SKILL,CALL TIME,IVR TIME,QUEUE WAIT TIME,RING TIME,TALK TIME,HOLD TIME,AFTER CALL WORK TIME,ABANDONED",
      mixed(calls, { type: "Manual" }, { ...UNSERVED, queue: "[None]" }).map((c) => [c.id, new Date(c.at * 1000).toUTCString().slice(0, -4), "Main", c.type ?? "Inbound", c.agent || "[None]", only(c, ["Order taken", "Enquiry", "Wrong Number"][c.id % 3], c.wait ? "Abandon" : "Caller Disconnected"), c.number, c.caller, c.queue, hms(end(c) - c.at + c.menu), hms(c.menu), hms(c.wait), hms(c.ring), hms(c.talk), hms(c.hold), hms(c.wrap), c.answered || !c.wait ? 0 : 1])),
  },
  "Cisco, by queue and agent": {
    write: (calls) => [["Detailed Call CSQ Agent Report"], [`Run by ${AGENTS[0]}`], [], ...table("Node ID - Session ID - Sequence No,Call Start Time,Call End Time,Contact Disposition,Originator DN (Calling Number),Called Number,Application Name,CSQ Names,Queue Time,Agent Name,Ring Time,Talk Time,Work Time",
      calls.map((c) => [`1-${c.id}-0`, us(c.at), us(end(c)), only(c, 2, 1), c.number, 4000, "Main", `${c.queue}*`, hms(c.wait - c.ring), c.agent, only(c, hms(c.ring)), only(c, hms(c.talk + c.hold)), only(c, hms(c.wrap))])), [], ["Generated on", us(calls.at(-1).at + 86_400)]],
  },
  "Avaya call records": {
    write: (calls) => table("CALLID,SEGMENT,SEGSTART,SEGSTOP,CALLING_PTY,DISPOSITION,DISPSPLIT,DISPTIME,QUEUETIME,RINGTIME,TALKTIME,ANSHOLDTIME,ACWTIME,ANSLOGIN,DURATION",
      calls.map((c) => [c.id, 1, iso(c.at), iso(end(c) + c.wrap), c.number, only(c, 2, 3), c.queue === "Sales" ? 11 : 12, c.wait, c.wait - c.ring, c.ring, c.talk, c.hold, c.wrap, only(c, extension(c)), c.wait + c.handle])),
  },
  NICE: {
    write: (calls) => table("Contact_ID,Master_Contact_ID,Media_Name,Contact_Name,ANI_DIALNUM,Skill_No,Skill_Name,Agent_No,Agent_Name,Team_Name,Start_Date,start_time,PreQueue,InQueue,Agent_Time,PostQueue,ACW_Time,Total_Time,Abandon_Time,Abandon,Hold_Time",
      mixed(calls, { ...UNSERVED }).map((c) => [c.id, c.id, "Phone Call", c.caller, c.number, c.queue.length, c.queue, only(c, extension(c), 0), c.agent, only(c, "Blue"), mdy(c.at), hms(c.at), c.menu, c.wait, c.talk + c.hold, 0, c.wrap, end(c) - c.at + c.menu, only(c, 0, c.wait), c.answered || !c.wait ? "N" : "Y", c.hold])),
  },
  "3CX": {
    work: (call) => call.talk,
    write: (calls) => [["Call Reports"], [`From ${dmy(calls[0].at)} to ${dmy(calls.at(-1).at)}`], ...table("Call Time,Caller ID,Destination,Direction,Status,Ringing,Talking,Cost,Reason",
      mixed(calls, { way: "Outbound" }, { way: "Internal" }).map((c) => [`${dmy(c.at)} ${hms(c.at)}`, `${c.caller} (${c.number})`, only(c, `${c.agent} (${extension(c)})`, "Sales (800)"), c.way ?? "Inbound", only(c, "Answered", "Unanswered"), hms(c.wait), hms(c.talk), "0.00", `Ended by ${c.caller}`])), ["Total:", "", "", "", "", "05:10:11", "19:40:02", "0.00", ""]],
    columns: [...WAITS, "handleTime"],
  },
  "Asterisk call records": {
    work: (call) => call.talk + call.hold,
    write: (calls) => table("calldate,clid,src,dst,dcontext,channel,dstchannel,lastapp,duration,billsec,disposition,uniqueid",
      mixed(calls, { ...UNSERVED, state: "BUSY" }).map((c) => [iso(c.at), `"${c.caller}" <${c.number}>`, c.number, 600, "ext-queues", `SIP/trunk-${c.id}`, only(c, `SIP/${extension(c)}-${c.id}`), "Queue", end(c) - c.at, c.talk + c.hold, c.state ?? only(c, "ANSWERED", "NO ANSWER"), `${c.at}.${c.id}`])),
    columns: [...WAITS, "handleTime"],
  },
  "Asterisk queue events": {
    work: (call) => call.talk,
    write: (calls) => table("Date,Queue,Agent,Number,Event,Wait Time,Talk Time", calls.map((c) => [iso(c.at), c.queue, c.agent || "NONE", c.number, only(c, c.id % 2 ? "COMPLETECALLER" : "COMPLETEAGENT", "ABANDON"), mmss(c.wait), mmss(c.talk)])),
  },
  "Unix times and flags": {
    write: (calls) => table("id,direction,started_at,answered_at,ended_at,duration,missed,user,raw_digits", mixed(calls, { way: "outbound" }).map((c) => [c.id, c.way ?? "inbound", c.at, taken(c, Number), end(c) + c.wrap, c.wait + c.handle, only(c, "false", "true"), c.agent, c.number])),
  },
  German: {
    write: (calls) => table("Datum,Uhrzeit,Rufnummer,Richtung,Warteschlange,Wartezeit,Status,Gesprächsdauer,Nachbearbeitung,Mitarbeiter", mixed(calls, { way: "ausgehend" }).map((c) => [dmy(c.at, "."), hms(c.at), c.number, c.way ?? "eingehend", c.queue, mmss(c.wait), only(c, "angenommen", "aufgelegt"), mmss(c.talk + c.hold), mmss(c.wrap), c.agent])),
  },
  "results with voicemail, to the minute": {
    write: (calls) => table("Date,Time,From,Result,Time to answer (s),Handle time (min),Answered by", mixed(calls, { ...UNSERVED, result: "Voicemail" }).map((c) => [ymd(c.at), hms(c.at).slice(0, 5), c.number, c.result ?? only(c, "Accepted", "Missed"), c.wait, only(c, (c.handle / 60).toFixed(2)), c.agent])),
  },
  "the bank study's own form": {
    write: (calls) => table("call_id,customer_id,type,date,vru_entry,vru_exit,vru_time,q_start,q_exit,q_time,outcome,ser_start,ser_exit,ser_time,server",
      calls.map((c) => [c.id, c.number.slice(3), "PS", ymd(c.at), hms(c.at - c.menu), hms(c.at), c.menu, ...[c.at, c.at + c.wait].map((at) => (c.wait ? hms(at) : "0:00:00")), c.wait, only(c, "AGENT", "HANG"), taken(c, hms) || "0:00:00", taken(c, hms, c.handle) || "0:00:00", c.handle, c.agent || "NO_SERVER"])),
  },
  "a row for each phone that rang": {
    write: (calls) => table("Call ID,Start,Status,Ring time,Handle time,Agent", calls.flatMap((c) => [
      ...(c.wait > 20 ? [[c.id, iso(c.at), "No answer", 15, 0, AGENTS[0]]] : []),
      [c.id, iso(c.at + (c.wait > 20 ? 20 : 0)), only(c, "Answered", "No answer"), c.wait - (c.wait > 20 ? 20 : 0), c.handle, c.agent || AGENTS[1]]])),
  },
  "types that are subjects, and a part given twice": {
    write: (calls) => table("Call ID,Arrival time,Call type,Wait (s),Outcome,Handle time (s),Agent", [...calls, ...calls.slice(0, 40)].map((c) => [c.id, iso(c.at), ["Internet", "Out of stock", "Manual"][c.id % 3], c.wait, only(c, "Handled", "Abandoned"), c.handle, c.agent])),
  },
  "nothing but arrivals": { columns: [], write: (calls) => table("Call time,Caller", calls.map((c) => [iso(c.at), c.number])) },
};

/** The calls as a layout shows them, and the columns that it should give. */
export function expectedFrom(name, calls) {
  const { work, columns = ALL } = LOG_LAYOUTS[name];
  return [work ? calls.map((call) => ({ ...call, handle: work(call) })) : calls, columns] as const;
}
