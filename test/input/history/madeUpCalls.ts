// Made-up calls, and a plain count of them by half-hour against which every reading is held.
export const AGENTS = ["Quillon Varga", "Ysolde Brack", "Teodric Amsel", "Wrenna Okoro", "Zephyr Lindt"];
export const CALLERS = ["Ottoline Fenn", "Barnaby Thrale", "Isaura Quist"];
export const NUMBER_START = "7700900";
const FIRST_DAY = Date.UTC(2026, 2, 2) / 1000;

/** Times are seconds, and `at` counts from 1970. A wait takes in the ringing, but not the menu before it. */
export function makeCalls({ seed = 1, days = 3, opens = 8, hours = 3 } = {}) {
  let state = seed;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const draw = (mean) => Math.ceil(-mean * Math.log(uniform()));
  const calls: any[] = [];
  for (let day = 0; day < days; day++) {
    const from = FIRST_DAY + day * 86_400 + opens * 3600;
    const freeAt = AGENTS.map(() => from);
    for (let at = from + 30; at < from + hours * 3600; at += draw(60)) {
      const next = freeAt.indexOf(Math.min(...freeAt));
      const [ring, patience, id] = [2 + (draw(50) % 6), 1 + draw(150), calls.length];
      const wait = Math.max(0, freeAt[next] - at) + ring;
      const answered = wait <= patience;
      const [talk, hold, wrap] = answered ? [20 + draw(180), uniform() < 0.3 ? draw(40) : 0, draw(30)] : [0, 0, 0];
      if (answered) freeAt[next] = at + wait + talk + hold + wrap;
      calls.push({
        ...{ id: 500_000 + id, at, answered, talk, hold, wrap, handle: talk + hold + wrap, menu: 5 + (id % 20) },
        ...(answered ? { wait, ring, agent: AGENTS[next] } : { wait: patience, ring: 0, agent: "" }),
        queue: uniform() < 0.6 ? "Sales" : "Support",
        caller: CALLERS[id % 3],
        number: `+44${NUMBER_START}${100 + (id % 900)}`,
      });
    }
  }
  return calls;
}

export const total = (calls, key) => calls.reduce((sum, call) => sum + call[key], 0);
export const mean = (calls, key) => (calls.length > 0 ? total(calls, key) / calls.length : 0);

/** Each half-hour that had calls, in order. `agents` is a made-up number on duty. */
export function countSlots(calls) {
  const starts = [...new Set<number>(calls.map(({ at }) => at - (at % 1800)))].sort((one, other) => one - other);
  return starts.map((at) => {
    const all = calls.filter((call) => call.at >= at && call.at < at + 1800);
    const [won, lost] = [all.filter((call) => call.answered), all.filter((call) => !call.answered)];
    const inTime = won.filter(({ wait }) => wait <= 20).length;
    return {
      ...{ at, all, won, lost, held: won.filter(({ hold }) => hold > 0) },
      ...{ offered: all.length, answered: won.length, abandoned: lost.length, answeredInTime: inTime },
      ...{ serviceLevel: inTime / all.length, asa: mean(won, "wait"), timeToAbandon: mean(lost, "wait") },
      ...{ handleTime: mean(won, "handle"), agents: 5 + ((at / 1800) % 4) / 4 },
    };
  });
}

const TOLERANCE = { serviceLevel: 0.0051, asa: 1, timeToAbandon: 1, handleTime: 1.6, agents: 0.01 };

/** Where a history differs from the calls that it was written from, in the columns that it should have. */
export function listMisreads(history, calls, columns) {
  const slots = countSlots(calls);
  const given = Object.keys(history.days[0]).filter((key) => key in slots[0] && key !== "offered");
  const misreads = given.sort().join() === columns.toSorted().join() ? [] : [`has ${given.join(" ")}`];
  const offered = history.days.flatMap((day) => day.offered).reduce((sum, count) => sum + count);
  if (offered !== calls.length) misreads.push(`${offered} calls, not ${calls.length}`);
  for (const column of ["offered", ...columns.filter((one) => one !== "agents" || !history.agentsInferred)]) {
    const read = ({ at }) =>
      history.days.find(({ date }) => date === Math.floor(at / 86_400))?.[column]?.[
        ((at % 86_400) - history.opensAt) / 1800
      ] ?? 0;
    const wrong = slots.find((slot) => !(Math.abs(read(slot) - slot[column]) <= (TOLERANCE[column] ?? 0)));
    if (wrong) misreads.push(`${column} at ${iso(wrong.at)} is ${read(wrong)}, not ${wrong[column]}`);
  }
  return misreads;
}

const two = (number) => String(number).padStart(2, "0");
export const iso = (at) => new Date(at * 1000).toISOString().slice(0, 19).replace("T", " ");
export const ymd = (at) => iso(at).slice(0, 10);
export const hms = (at) => iso(Math.round(at)).slice(11);
export const hm = (at) => hms(at).slice(0, 5);
export const mmss = (seconds) => `${Math.floor(Math.round(seconds) / 60)}:${two(Math.round(seconds) % 60)}`;
export const dmy = (at, mark = "/") => ymd(at).split("-").reverse().join(mark);
export const mdy = (at) => [1, 2, 0].map((part) => Number(ymd(at).split("-")[part])).join("/");
export const ampm = (at, form = hms) =>
  `${Number(hm(at).slice(0, 2)) % 12 || 12}${form(at).slice(2)} ${at % 86_400 < 43_200 ? "AM" : "PM"}`;
export const percent = (share) => `${(100 * share).toFixed(2)}%`;

export const csv = (rows, separator = ",") =>
  rows
    .map((row) =>
      row
        .map((cell) => (/["\n]/.test(cell) || `${cell}`.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(separator),
    )
    .join("\r\n");
