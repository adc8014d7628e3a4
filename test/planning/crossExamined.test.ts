import fc from "fast-check";
import { findTotals } from "../../src/evaluation/review/totals.ts";
import { simulate } from "../../src/evaluation/simulation/simulate.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { anyStudy } from "./randomStudies.ts";
import { crossExamine } from "./secondOpinion.ts";
import { judged, plan, studyFor, sumOf } from "./support.ts";

test("for any input the plan holds, the hours reported cover the work, and the event simulator agrees", () => {
  let examined = 0;
  fc.assert(
    fc.property(anyStudy([1, 3, 8], 8), (study) => {
      const staff = plan(study.scenario, study.serviceLevel, study.settings);
      const { verdict, played, objections } = crossExamine(study, staff, 200);
      expect(objections).toEqual([]);
      expect(["met", "nobodyArrives"]).toContain(verdict.reason);
      examined += Number(played !== null);
    }),
    { seed: 1, numRuns: 50, endOnFailure: true },
  );
  expect(examined).toBeGreaterThan(40);
});

test("the event simulator also agrees where a plan with people taken away is still said to hold", () => {
  const outcomes = fc.sample(anyStudy([5, 20], 6), { seed: 2, numRuns: 25 }).map((study) => {
    const scenario = { ...study.scenario, start: "empty" as const };
    const staff = plan(scenario, study.serviceLevel, study.settings).map((people) =>
      people > 1 ? people - 1 : people,
    );
    const { verdict, objections } = crossExamine({ ...study, scenario }, staff, 200);
    expect(objections).toEqual([]);
    return verdict.reason;
  });
  expect(outcomes).toEqual(expect.arrayContaining(["met", "slotsMiss", "closing"]));
});

test("work that is finished after the plan has fallen is reported, where the other hours fall short of the work", () => {
  const fields = { arrivals: [6, 10, 20, 20, 5], slotSeconds: 900, handleTime: 2400, targetWait: 1800, patience: 300 };
  const study = studyFor(scenarioOf({ ...fields, start: "cyclic" }), 0.7);
  const staff = [3, 1, 4, 2, 4];
  const { workServed, serviceAbovePlan } = crossExamine(study, staff, 1000).played!.totals;
  expect(sumOf(staff) * 900).toBeLessThan(0.9 * workServed);
  for (const evidence of [
    { staff, calculation: judged(study.scenario, staff), simulation: null },
    { staff, calculation: null, simulation: simulate(study.scenario, staff, { runs: 1000, seed: 1 }) },
  ])
    expect((findTotals(study, evidence).finishingHours * 3600) / serviceAbovePlan).toBeCloseTo(1, 1);
});
