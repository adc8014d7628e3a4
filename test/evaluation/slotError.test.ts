import { evaluateLevels } from "../../src/evaluation/evaluate.ts";
import { playEvents } from "../../src/evaluation/events/playEvents.ts";
import { simulate } from "../../src/evaluation/simulation/simulate.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../src/model/settings.ts";

const day = (peak: number) => [0.6, 1, 1.1, 0.9, 0.7].map((share) => share * peak);
const CALLS = { slotSeconds: 1800, targetWait: 20, handleTime: 180, patience: 430 };

// Each `tpod` is from a simulator in C that shares no code with ours, with SciPy's gamma quantiles for the factors.
// It played 32,768 days of each small centre and 4,096 of the large one.
const CENTRES = {
  "an error by slot alone": {
    queue: { ...CALLS, arrivals: day(60), slotError: 0.3 },
    staff: [7, 11, 12, 10, 8],
    unavailable: 0.21,
    tpod: [0.2194, 0.2163, 0.2321, 0.257, 0.2685],
  },
  "both errors, taken as one": {
    queue: { ...CALLS, arrivals: day(60), forecastError: 0.1, slotError: 0.25 },
    staff: [7, 11, 12, 10, 8],
    unavailable: 0.21,
    tpod: [0.2082, 0.2012, 0.2165, 0.2448, 0.2604],
  },
  "both errors, where the line outlasts a slot": {
    queue: {
      ...{ slotSeconds: 3600, targetWait: 1800, handleTime: 3600, patience: 14_400 },
      ...{ arrivals: day(8), forecastError: 0.1, slotError: 0.3 },
    },
    staff: [6, 10, 11, 9, 7],
    unavailable: 0.15,
    tpod: [0.0028, 0.02, 0.1224, 0.3314, 0.4389],
  },
  "a large centre": {
    queue: { ...CALLS, handleTime: 240, patience: 600, arrivals: day(1500), forecastError: 0.06, slotError: 0.04 },
    staff: [139, 232, 255, 208, 162],
    unavailable: 0.1,
    tpod: [0.1238, 0.1264, 0.1763, 0.3635, 0.4086],
  },
};

test.each(Object.entries(CENTRES))("the chain agrees with an outside simulator on %s", (_, centre) => {
  const { queue, staff, unavailable, tpod } = centre;
  const found = evaluateLevels(scenarioOf(queue), staff, { ...DEFAULT_SETTINGS, unavailable });
  expect(found.judge).toBe("chain");
  tpod.forEach((share, slot) => expect(Math.abs(found.tpod[slot] - share)).toBeLessThan(0.01));
});

test.each([
  ["the simulator", simulate, 2000],
  ["the event simulator", playEvents, 600],
])("%s agrees with it too", (_, play, runs) => {
  const { queue, staff, unavailable, tpod } = CENTRES["an error by slot alone"];
  const available = staff.map((people) => people * (1 - unavailable));
  const { tpod: found, standardError } = play(scenarioOf(queue), available, { runs, seed: 1 });
  tpod.forEach((share, slot) => expect(Math.abs(found[slot] - share)).toBeLessThan(4 * standardError.tpod[slot]));
});

test.each([
  ["nobody gives up", { patience: Infinity }],
  ["the target wait is a whole slot", { targetWait: 1800 }],
])("both errors in a large centre are left to simulation where %s", (_, longer) => {
  const { queue, staff } = CENTRES["a large centre"];
  const scenario = scenarioOf({ ...queue, ...longer, slotError: 0.3 });
  expect(evaluateLevels(scenario, staff, { ...DEFAULT_SETTINGS, runs: 2 }).judge).toBe("simulation");
});
