import { summary } from "../../src/index.ts";
import { localPool } from "../jobs/localPool.ts";
import { evaluate } from "./examples.ts";

const pool = localPool();
afterAll(() => pool.close());

const perf = (options: string) => evaluate(`=TTGA.PERF(14, {100;0}, 180, 20, 0, 30, "${options}")`, pool);

test("PERF gives the speed of answer only when asked, and not by the formula", async () => {
  // The mean wait of the R package ErlangC.
  expect(await perf("method=erlang-c; measure=asa")).toEqual([[expect.closeTo(7.835937, 5)], [0]]);
  expect(await perf("measure=asa")).toEqual(await perf("measure=mean wait").then(closeToEach));
  expect((await perf("method=erlang-c"))[0]).toHaveLength(7);
  await expect(perf("method=formula; measure=asa")).rejects.toThrow("measure asa cannot go with method formula");
});

const closeToEach = (rows) => rows.map(([value]) => [expect.closeTo(value, 6)]);

test("with no level, STAFF plans for the cap and MPS is refused", async () => {
  const queue = `42, 600, 20, "none", 0, 60, "method=erlang-c; maxAsa=60"`;
  expect(await evaluate(`=TTGA.STAFF(${queue})`, pool)).toEqual([[10]]);
  await expect(evaluate(`=TTGA.MPS(${queue})`, pool)).rejects.toThrow("serviceLevel is none, so MPS has no");
});

test("no level is not taken for a level and a wait that were swapped", () => {
  const queue = { arrivals: [42], staff: 10, handleTime: 600, targetWait: 80, slotMinutes: 60 };
  const said = JSON.stringify(summary({ ...queue, serviceLevel: "none", options: { maxAsa: 60 } }));
  expect(said).not.toMatch(/swap|NaN/);
});
