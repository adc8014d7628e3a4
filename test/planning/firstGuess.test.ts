import { chainJudge } from "../../src/evaluation/judge.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../src/model/settings.ts";
import { writeBrief } from "../../src/planning/brief.ts";
import { firstGuess } from "../../src/planning/refinement/firstGuess.ts";
import { poseProblem } from "../../src/planning/refinement/problem.ts";

function meanMiss(slots: number) {
  const arrivals = Array.from({ length: slots }, (_, slot) => 25 - 15 * Math.cos(slot / 40));
  const scenario = scenarioOf({ arrivals, handleTime: 240, patience: 600, targetWait: 20, slotSeconds: 300 });
  const problem = poseProblem(writeBrief(scenario, 0.8, DEFAULT_SETTINGS), chainJudge(scenario));
  const { level } = problem.judge.glance(firstGuess(problem));
  return level.reduce((total, share) => total + Math.abs(share - 0.8), 0) / slots;
}

test("a long range starts within a point of its target, where the formula alone is over five points off", () => {
  expect(meanMiss(250)).toBeGreaterThan(0.05);
  expect(meanMiss(1000)).toBeLessThan(0.01);
});
