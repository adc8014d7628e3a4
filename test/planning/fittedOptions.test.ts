import * as ttga from "../../src/index.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { METHODS } from "../../src/model/settings.ts";
import { sum } from "../../src/model/sums.ts";
import { wordUnfitted } from "../../src/report/unfitted.ts";

const QUEUE = { arrivals: [30, 70, 50], handleTime: 300, targetWait: 20, patience: 180 };
const PLAN = { ...QUEUE, serviceLevel: 0.8 };

test.each(METHODS)("%s compounds unavailable time with shrinkage", (method) => {
  // Half of eight tenths is four tenths.
  const [both, one] = [{ shrinkage: 0.2, unavailable: 0.5 }, { shrinkage: 0.6 }].map((lost) => {
    const options = { ...lost, method, rounding: "none" } as const;
    const tpod = ttga.tpod({ ...QUEUE, staff: [10, 20, 15], options });
    return [...ttga.staff({ ...PLAN, options }), ...ttga.mps({ ...PLAN, options }), ...tpod];
  });
  expect(both).toEqual(one.map((figure) => expect.closeTo(figure, 6)));
});

test.each(METHODS)("%s counts people on duty in minStaff and maxStaff, available or not", (method) => {
  const options = { method, unavailable: 0.25, minStaff: 6, maxStaff: 8 };
  expect(ttga.staff({ ...PLAN, arrivals: [1, 1, 400], options })).toEqual([6, expect.any(Number), 8]);
  const bySlot = [0, 0, 0.5].map((shrinkage) => ({ shrinkage }));
  expect(ttga.staff({ ...PLAN, arrivals: [1, 1, 400], options, bySlot })[2]).toBe(16);
});

test("an error by slot takes more people, and their plan holds in simulation", () => {
  const options = { unavailable: 0.2, slotError: 0.3 };
  const staff = ttga.staff({ ...PLAN, options });
  expect(sum(staff)).toBeGreaterThan(sum(ttga.staff({ ...PLAN, options: { unavailable: 0.2 } })));
  const { serviceLevel, standardError } = ttga.simulate({ ...QUEUE, staff, options: { ...options, runs: 2000 } });
  serviceLevel.forEach((level, slot) => expect(level + 3 * standardError.serviceLevel[slot]).toBeGreaterThan(0.8));
});

test.each(["formula", "erlang-a", "erlang-c"] as const)("%s refuses an error by slot, with both names", (method) => {
  expect(() => ttga.staff({ ...PLAN, options: { method, slotError: 0.2 } })).toThrow(
    `slotError cannot be used where method is ${method}`,
  );
});

test("a patience among the options counts only where the argument is blank", () => {
  const read = (patience?: number) => readCells({ ...PLAN, patience, options: "patience=7 min" }).study.scenario;
  expect([undefined, 0, 90].map((patience) => read(patience).patience)).toEqual([420, 420, 90]);
});

test("a plan is called unfitted until unavailable is given, and that is no caution", () => {
  const [plain, fitted] = ["", "unavailable=0%"].map((options) => readCells({ ...PLAN, options }).study);
  expect(wordUnfitted(plain, "flag")).toMatch(/always available\. .*--history/);
  expect(wordUnfitted(fitted, "flag")).toBeNull();
  expect([plain.cautions, plain.warnings]).toEqual([[], []]);
});
