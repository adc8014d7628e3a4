import fc from "fast-check";
import { slotResults } from "../../src/evaluation/verdict/slots.ts";
import { compare } from "../../src/jobs/compare.ts";
import { sum } from "../../src/model/sums.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { comparisonSheets } from "../../src/report/comparisonSheets.ts";
import { STYLES } from "../../src/report/theme.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { localPool, smallStudy } from "../jobs/localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const compared = (fields = {}) => {
  const study = smallStudy(fields);
  return compare({ study, subject: study.ownStaff ? "own" : "plan" }, pool);
};
const rowOf = (sheet, label, nth = 0) => sheet.cells.filter(([first]) => first === label)[nth];
const cellsIn = ({ cells }, { row, column, rows }) => cells.slice(row, row + rows).map((line) => line[column]);
const UNDERSTAFFED = [9, 8, 14, 7];

describe("the verdict", () => {
  test("says that the refined plan holds", async () => {
    expect(verdictOf(await compared())).toEqual({
      outcome: "holds",
      text: expect.stringMatching(
        /^The TTGA plan holds: in 1,000 simulated runs no slot fell short of 80% within 20 s/,
      ),
    });
  });

  test("counts the misses and names the worst", async () => {
    expect(verdictOf(await compared({ ownStaff: UNDERSTAFFED }))).toEqual({
      outcome: "misses",
      text: expect.stringMatching(/^Your staffing misses the target of 80% within 20 s in 1 of 4 slots, .*% at 09:00/),
    });
  });

  test("does not take too few runs for proof, nor for a miss", async () => {
    expect(verdictOf(await compared({ settings: { runs: 3 } }))).toEqual({
      outcome: "unclear",
      text: expect.stringMatching(/takes more than 3 simulated runs to tell/),
    });
  });

  test("does not say 'holds' against the exact calculation", async () => {
    const comparison = await compared();
    comparison.plans[0].predicted.serviceLevel[2] = 0.79;
    expect(verdictOf(comparison)).toEqual({
      outcome: "unclear",
      text: expect.stringMatching(/exact calculation puts 1 of 4 slots below .* 79.0% at 10:00/),
    });
  });

  test("sees a miss overall that no single slot shows", async () => {
    const comparison = await compared();
    Object.assign(comparison.plans[0].simulation.totals.serviceLevel, { value: 0.78, high: 0.79 });
    expect(verdictOf(comparison)).toEqual({ outcome: "misses", text: expect.stringMatching(/overall, at 78.0%/) });
  });

  test("never calls a slot met whose level is below the target, and gives the lowest", async () => {
    const comparison = await compared();
    comparison.plans[0].simulation.serviceLevel[2] = 0.798;
    expect(slotResults(comparison.plans[0], comparison.study)[2]).toBe("borderline");
    expect(verdictOf(comparison)).toEqual({ outcome: "holds", text: expect.stringMatching(/lowest 79.8% at 10:00/) });
  });

  test("claims nothing where nobody arrives", async () => {
    expect(verdictOf(await compared({ scenario: { arrivals: [0, 0] } })).outcome).toBe("unclear");
  });
});

test("the Summary gives the verdict, each plan's figures, the inputs and the warnings", async () => {
  const comparison = await compared({ ownStaff: UNDERSTAFFED, warnings: ["Mind the gap."] });
  const [summary, ...others] = comparisonSheets(comparison);
  const [ours, , , , { simulation }] = comparison.plans;
  expect([summary, ...others].map(({ name }) => name)).toEqual(["Summary", "Slots", "Price of service"]);
  expect(summary.cells.slice(1, 3).map(([text]) => text)).toEqual([verdictOf(comparison).text, "Mind the gap."]);
  const { value, low, high } = simulation.totals.serviceLevel;
  expect(rowOf(summary, "Your staff").slice(1, 7)).toEqual([38, 38 - ours.staffHours, 1, value, low, high]);
  expect(rowOf(summary, "Your staff").at(-1)).toBe(simulation.overtime.value / 3600);
  const [, target, , average, , highest, , lowest, , highestAt] = rowOf(summary, "Your staff", 1);
  expect([highest, lowest, highestAt]).toEqual([Math.max(...simulation.tpod), Math.min(...simulation.tpod), "09:00"]);
  expect(target).toBeCloseTo(0.2, 12);
  expect(4 * average).toBeCloseTo(
    simulation.tpod.reduce((sum, share) => sum + share),
    12,
  );
  expect(rowOf(summary, "Simulation")[1]).toBe("1,000 runs; seed 1");

  const [levelChart, staffChart] = summary.charts;
  expect(cellsIn(summary, levelChart.series.at(-1).values)).toEqual([...simulation.serviceLevel]);
  expect(staffChart.series.at(-1).name).toBe("Your staff");
  expect(cellsIn(summary, staffChart.series.at(-1).values)).toEqual(UNDERSTAFFED);
});

test("Slots sets predicted beside simulated, and highlights by the result", async () => {
  const comparison = await compared({ ownStaff: UNDERSTAFFED });
  const [, slots] = comparisonSheets(comparison);
  const { predicted, simulation } = comparison.plans[4];
  const levels = [predicted, simulation, simulation.low, simulation.high].map(({ serviceLevel }) => serviceLevel[1]);
  expect(rowOf(slots, "09:00").slice(0, 8)).toEqual(["09:00", 150, 8, ...levels, "Missed"]);
  expect(rowOf(slots, "08:00")[7]).toBe("Met");
  expect(slots.highlights[0]).toMatchObject({
    area: { row: 4, column: 2, rows: 4, columns: 6 },
    formula: '=$H5="Missed"',
  });
});

test("a wait without bound is text", async () => {
  const comparison = await compared({ ownStaff: UNDERSTAFFED, settings: { method: "erlang-c", runs: 20 } });
  expect(rowOf(comparisonSheets(comparison)[1], "09:00")).toContain("unbounded");
});

test("the price of a step is the hours between two rows, per point or per second", async () => {
  const [, , price] = comparisonSheets(await compared());
  const [at80, at85, at20, at30] = [0.8, 0.85, "20 s", "30 s"].map((label) => rowOf(price, label));
  expect([at80[2], at20[1]]).toEqual([0, at80[1]]);
  expect(at85[4]).toBeCloseTo((at85[1] - at80[1]) / 5);
  expect(at30[4]).toBeCloseTo((at20[1] - at30[1]) / 10);
});

test("a long range is charted around its weakest slot, and listed in full", async () => {
  const arrivals = new Array(240).fill(20);
  const ownStaff = arrivals.map((_, slot) => (slot === 230 ? 1 : 6));
  const [summary, slots] = comparisonSheets(
    await compared({ scenario: { arrivals }, ownStaff, settings: { runs: 20, method: "erlang-c" } }),
  );
  const charted = cellsIn(summary, summary.charts[1].series.at(-1).values);
  expect(charted).toEqual(ownStaff.slice(-192));
  expect(slots.cells).toHaveLength(4 + 240);
});

test("whatever the forecast, cells hold finite values and charts have data under no cell", async () => {
  const slot = fc.record({ arrivals: fc.constantFrom(0, 0.2, 30, 90), staff: fc.constantFrom(0, 0.5, 3, 12) });
  const rest = fc.record({ patience: fc.constantFrom(60, Infinity), targetWait: fc.constantFrom(0, 20, 900) });
  await fc.assert(
    fc.asyncProperty(fc.array(slot, { minLength: 1, maxLength: 4 }), rest, async (slots, fields) => {
      const scenario = { ...fields, arrivals: slots.map(({ arrivals }) => arrivals) };
      const ownStaff = slots.map(({ staff }) => staff);
      for (const sheet of comparisonSheets(await compared({ scenario, ownStaff, settings: { runs: 5 } }))) {
        for (const cell of sheet.cells.flat()) {
          if (typeof cell === "number") expect(Number.isFinite(cell)).toBe(true);
          else if (cell !== null) expect(cell).not.toMatch(/NaN|undefined|Infinity/);
        }
        for (const { place, categories } of sheet.charts) {
          expect(cellsIn(sheet, categories)).not.toContain(undefined);
          const under = sheet.cells.slice(place.row, place.row + place.rows);
          expect(under.flatMap((row) => row.slice(place.column, place.column + place.columns)).filter(Boolean)).toEqual(
            [],
          );
        }
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("the Summary is green without cautions, and amber with them, which it lists", async () => {
  const impatient = { arrivals: [100, 100, 100], handleTime: 300, targetWait: 600 };
  const [[sound], [cautioned]] = [await compared(), await compared({ scenario: impatient })].map((one) =>
    comparisonSheets(one),
  );
  const verdictFill = ({ styles }) => styles.find(({ area }) => area.row === 1).style.fill;
  expect([sound, cautioned].map(verdictFill)).toEqual([STYLES.good.fill, STYLES.caution.fill]);
  expect(cautioned.cells[2][0]).toMatch(/^Caution: 7\d\.\d% of arrivals would give up/);
});

test("levels by slot are charted, listed and priced", async () => {
  const bySlot = { serviceLevel: [null, 0.6, 0.98, null], shrinkage: [0, 0.2, 0.3, 0] };
  const comparison = await compared({ settings: { bySlot, runs: 200 } });
  const [summary] = comparisonSheets(comparison);
  expect(cellsIn(summary, summary.charts[0].series[0].values)).toEqual([0.8, 0.6, 0.98, 0.8]);
  expect(["Target", "Shrinkage"].map((label) => rowOf(summary, label)[1])).toEqual([
    expect.stringMatching(/^60% to 98% by slot within 20 s/),
    expect.stringMatching(/^0% to 30% by slot/),
  ]);
  const { scenario, settings } = comparison.study;
  const moved = { ...settings, bySlot: { ...bySlot, serviceLevel: [null, 0.75, 0.995, null] } };
  expect(comparison.prices.byLevel.at(-1).staffHours).toBe(sum(planStaff(scenario, 0.95, moved)));
});
