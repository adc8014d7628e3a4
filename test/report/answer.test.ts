import { compare } from "../../src/jobs/compare.ts";
import { compareWithErlang } from "../../src/report/againstErlang.ts";
import { findAnswer } from "../../src/report/answer.ts";
import { comparisonSheets } from "../../src/report/comparisonSheets.ts";
import { localPool, smallStudy } from "../jobs/localPool.ts";

const pool = localPool();
let comparison;
beforeAll(async () => {
  const study = smallStudy({ ownStaff: [9, 8, 14, 7] });
  comparison = await compare({ study, subject: "own", source: "March!A1:C5" }, pool);
});
afterAll(() => pool.close());

test("every sheet names its source, and the Summary gives the answer", () => {
  const texts = comparisonSheets(comparison).map(({ cells }) => cells.flat().join("\n"));
  expect(texts.map((text) => text.includes("Source: March!A1:C5."))).toEqual([true, true, true]);
  // 9 + 8 + 14 + 7 hours, and a day is a fifth of a week of 40.
  expect(findAnswer(comparison)).toMatchObject({ peak: 14, peakAt: "10:00", paidHours: 38, fte: 4.75 });
  expect(texts[0]).toMatch(/^Staffing for 80% within 20 s: target not met\n/);
  expect(texts[0]).toContain("Your staff: 14 people at the peak (10:00), and 38 paid hours.");
});

describe("against a TTGA plan of 100 hours, Erlang A", () => {
  function sentenceFor(staffHours: number, level: number): string {
    const ours = { ...comparison.plans[0], staffHours: 100 };
    const rival = { ...structuredClone(ours), key: "erlang-a", name: "Erlang A", staff: [9, 20, 20, 9], staffHours };
    rival.calculation = null;
    rival.simulation.serviceLevel[1] = level;
    rival.missed[1] = level < 0.8;
    return compareWithErlang({ study: comparison.study, plans: [ours, rival] })!;
  }

  test.each([
    [99, 0.81, "is as good here: it takes 1 hour less (1.0%) and meets the target"],
    [101.5, 0.81, "is nearly as good here: it takes 1.5 hours more (1.5%) and meets the target"],
    [
      100,
      0.78,
      "is nearly as good here: it takes the same hours and misses the target in 1 of 4 slots, falling to 78.0%",
    ],
    [95, 0.6, "takes 5 hours less (5.0%) and misses the target in 1 of 4 slots, falling to 60.0%"],
    [109, 0.9, "takes 9 hours more (9.0%) and meets the target"],
  ])("with %d hours and a slot at %d %s", (hours, level, text) => {
    expect(sentenceFor(hours, level)).toBe(`The TTGA plan takes 100 hours and meets the target. Erlang A ${text}.`);
  });
});
