import { recogniseHistory } from "../../../src/input/history/recognise.ts";
import { clock, refusalOf, times } from "../support.ts";
import { gridFrom, readLines } from "./support.ts";

const CALLS = [40, 62, 55, 81, 47, 73, 68, 52];
const report = (header, cells, date = "2026-03-02") => [
  `Date,Time,${header}`,
  ...CALLS.map((calls, slot) => [date, clock(480 + 30 * slot), ...cells(calls, slot)].join(",")),
];
const refusal = async (...args: Parameters<typeof readLines>) => (await refusalOf(() => readLines(...args))).message;

test("a forecast is no history, and a history needs dates", async () => {
  const forecast = report("Calls,AHT", (calls) => [calls, 240]).map((line) => line.split(","));
  expect(recogniseHistory(gridFrom(forecast))).toBeNull();
  expect(await refusal(report("Calls", (calls) => [calls], "Monday"))).toMatch(/^A history needs dates/);
});

test("the figures show what a level is a share of", () => {
  const basis = (share) =>
    readLines(report("Offered,Answered,SL %", (calls) => [calls, calls - 7, (100 * share(calls)).toFixed(2)])).history
      .levelBasis;
  expect(basis((calls) => (calls - 15) / calls)).toBe("offered");
  expect(basis((calls) => (calls - 15) / (calls - 7))).toBe("answered");
});

test("times that may be totals are asked about", async () => {
  const lines = report("Offered,Handle time", (calls, slot) => [calls, 7001 + 13 * (slot % 3)]);
  expect(await refusal(lines)).toMatch(/may be totals.*--handle-time-per/);
  expect(readLines(lines, { handleTimePer: "slot" }).history.days[0].handleTime![0]).toBeCloseTo(7001 / 40);
});

test("counts that do not add up are refused", async () => {
  expect(await refusal(report("Offered,Answered", (calls) => [calls, 2 * calls]))).toMatch(/come to 200% of those/);
});

test("queues that list different agents are not added up unasked", async () => {
  const [header, ...sales] = report("Queue,Offered,Agents", (calls) => ["Sales", calls, 9]);
  const lines = [header, ...sales, ...sales.map((line) => line.replace("Sales", "Support").replace(/9$/, "4"))];
  expect(await refusal(lines, { repeats: "add" })).toMatch(/counted twice.*--queue-agents/);
  const firstSlot = (queueAgents) => readLines(lines, { repeats: "add", queueAgents }).history.days[0].agents![0];
  expect(["shared", "separate"].map(firstSlot)).toEqual([9, 13]);
});

test.each(["Login Hours", "Logged-in hours", "Agent hours", "Hours logged in", "Total Logged In Time (h)"])(
  "%s are agents, and no time of day",
  (header) => {
    const lines = report(`Offered,AHT,${header}`, (calls) => [calls, 240, calls / 10]);
    expect(readLines(lines).history.days[0].agents).toEqual(CALLS.map((calls) => expect.closeTo(calls / 5)));
  },
);

test.each([
  ["GoS", null],
  ["Svc Lvl", null],
  ["PCA30", 30],
])("%s is a service level", (header, wait) => {
  const { days, levelWait } = readLines(report(`Offered,${header}`, (calls) => [calls, `${calls + 0.5}%`])).history;
  expect([days[0].serviceLevel![0], levelWait]).toEqual([expect.closeTo(0.405), wait]);
});

test("a queue can be picked from under a bare Name", () => {
  const [header, ...rows] = report("Name,Offered", (calls) => ["Sales", calls]);
  const lines = [header, ...rows, ...rows.map((row) => row.replace("Sales,", "Support,1"))];
  expect(readLines(lines, { only: "Name=Sales" }).history.days[0].offered).toEqual(CALLS);
});

test.each(["Agent name", "Name", "Team leader"])("a report by %s does not list their names", async (people) => {
  const [header, ...rows] = report(`${people},Offered`, (calls) => ["Quillon Varga", calls]);
  const error = await refusalOf(() => readLines([header, ...rows, ...rows.map((row) => row.replace("Q", "Z"))]));
  expect(JSON.stringify([error.message, error.questions])).not.toMatch(/Varga/);
});

test("a lost interval, and dates that Excel has swapped, are warnings", () => {
  const plain = (date?: string) => report("Offered", (calls) => [calls], date);
  expect(readLines(plain().toSpliced(3, 1)).warnings).toEqual([expect.stringMatching(/come: 2026-03-02 09:00\.$/)]);
  const swapped = [plain()[0], ...times(3, (month) => plain(`2026-0${month + 1}-03`).slice(1)).flat()];
  expect(readLines(swapped).warnings).toEqual([expect.stringMatching(/swapped their day and month/)]);
});
