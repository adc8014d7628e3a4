import { joinPieces, PIECE_BYTES, readInPieces } from "../../../src/input/files/pieces.ts";
import { recogniseHistory } from "../../../src/input/history/recognise.ts";
import { bytesOf, refusalOf, times } from "../support.ts";
import { csv, iso } from "./madeUpCalls.ts";
import { gridFrom, readFile, readLines } from "./support.ts";

const HEADER = "Arrived,Queue,Wait,Outcome,Handle time,Agent";
const LOG = [
  HEADER,
  "2026-03-02 08:01:07,Sales,53,Answered,300,Ann",
  "2026-03-02 08:11:30,Sales,30,Answered,600,Ann",
  "2026-03-02 08:13:02,Support,40,Abandoned,,",
  "2026-03-02 08:24:41,Support,19,Answered,900,Bo",
  "2026-03-02 09:10:13,Sales,47,Answered,180,Ann",
  "2026-03-02 09:12:09,Sales,5,Voicemail,,",
];

test("a log gives each call, each slot's figures and how it was understood", () => {
  const { history, reading, warnings } = readLines(LOG);
  const [day] = history.days;
  expect(day).toMatchObject({
    offered: [4, 0, 1],
    abandoned: [1, 0, 0],
    asa: [34, null, 47],
    handleTime: [600, null, 180],
  });
  expect([...day.calls!.wait]).toEqual([53, 30, 40, 19, 47]);
  expect(reading).toMatch(
    /^A log of 1 day \(2026-03-02\) of 3 half-hours from 08:00, with 5 calls; arrivals from 'Arrived'; outcomes from 'Outcome'; waits from 'Wait' \(seconds\)/,
  );
  expect(warnings).toEqual([expect.stringMatching(/^Left out: 1 row neither answered nor abandoned.* A7\.$/)]);
});

test("a blank wait does not pass for none in silence", () => {
  const { warnings } = readLines(LOG.map((line) => line.replace(",30,", ",,")));
  expect(warnings).toContain("A blank wait was read as 0 for 1 call, the first in row 3.");
});

test("agents are present between their calls, but not through a long pause", () => {
  // Ann: 08:02 to 08:22, and 09:11 to 09:14. Bo: 08:25 to 08:40.
  const { history } = readLines(LOG);
  expect(history.days[0].agents!.map((agents) => Math.round(agents! * 30))).toEqual([25, 10, 3]);
  expect(history.agentsInferred).toBe(true);
});

test("a log takes a queue and a slot length, and refuses what is only for a report", async () => {
  const { history } = readLines(LOG, { only: "Queue=Sales" }, { slotSeconds: 3600 });
  expect(history.days[0].offered).toEqual([2, 1]);
  expect((await refusalOf(() => readLines(LOG, { levelColumn: "C" }))).message).toMatch(
    /^--level-column does not apply/,
  );
  expect((await refusalOf(() => readLines(LOG, {}, { slotSeconds: 420 }))).field).toBe("slotMinutes");
});

test("an unknown outcome is asked about by its cell, and the answer settles it", async () => {
  const log = LOG.map((line) => line.replace("Abandoned", "Code Q"));
  const { questions } = await refusalOf(() => readLines(log));
  expect(questions[0].candidates[1].value).toBe("D4=abandoned");
  expect(readLines(log, { outcomes: "D4=abandoned" }).history.days[0].abandoned).toEqual([1, 0, 0]);
});

test("a call that was answered at once counts, though it never joined the queue", () => {
  const { history } = readLines(
    [
      "Start,Queued at,Answered at,Ended at",
      ...[1, 3, 8, 14, 22].map(
        (minute) => `2026-03-02 08:${10 + minute}:01,08:${10 + minute}:11,08:${10 + minute}:41,08:${12 + minute}:41`,
      ),
      "2026-03-02 08:05:03,,08:05:13,08:07:13",
      "2026-03-02 08:06:03,,,08:06:09",
    ].map((line) => line.replace(/,08:/g, ",2026-03-02 08:")),
  );
  expect(history.days[0]).toMatchObject({ offered: [5, 1], asa: [24, 30], handleTime: [120, 120] });
});

test("a centre with a call every second is still known for a log", () => {
  const rows = times(400, (call) => [iso(1_772_438_400 + (call >> 1))]);
  expect(recogniseHistory(gridFrom([["Call time"], ...rows]))).toBe("log");
});

test("a long file is read in pieces, whatever stands at their edges", async () => {
  const note = `a "long", é\n${"x".repeat(PIECE_BYTES / 100)}`;
  const rows = [
    ["Arrived", "Note"],
    ...times(230, (call) => [iso(1_772_438_400 + 7 * call + ((call * call) % 5)), note]),
  ];
  const bytes = bytesOf(csv(rows));
  const first = readInPieces(bytes, "log.csv");
  expect(first.values.length).toBeLessThan(rows.length / 2);
  expect(joinPieces(first, "The log").values.join("|") === rows.join("|")).toBe(true);
  expect((await readFile(bytes)).history.days[0].offered).toEqual([230]);
});
