import { evaluatePlan } from "../../../src/evaluation/evaluate.ts";
import { simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { workAfterClosing } from "../../../src/evaluation/verdict/closing.ts";
import { findConcerns } from "../../../src/evaluation/verdict/concerns.ts";
import { reachVerdict } from "../../../src/evaluation/verdict/verdict.ts";
import { quietMeasures } from "../../../src/model/measures.ts";
import { listCautions } from "../../../src/report/cautions.ts";
import { chooseTone } from "../../../src/report/tone.ts";
import { wordVerdict } from "../../../src/report/verdict.ts";
import { smallStudy } from "../../jobs/localPool.ts";

const four = (value: number) => [value, value, value, value];
const STAFF = four(10);
const study = (fields: any = {}): any =>
  smallStudy({ ...fields, scenario: { arrivals: [10, 30, 30, 30], ...fields.scenario } });

/** A made-up calculation of a sound plan, with some figures changed. */
function calculated({ findings = {}, ...changed }: any = {}): any {
  const none = four(0);
  const sound = {
    asa: none,
    offeredLevel: four(0.85),
    waitingAtClosing: none,
    waitingAtClosingError: none,
    inHandAtClosing: none,
  };
  const calculation = {
    ...quietMeasures(4),
    judge: "chain",
    serviceLevel: four(0.85),
    ...changed,
    findings: { ...sound, ...findings },
  };
  return { staff: STAFF, calculation, simulation: null };
}
const kinds = (changed: any, fields?: any) => findConcerns(study(fields), calculated(changed)).map(({ kind }) => kind);
const said = (evidence: any, fields?: any) =>
  wordVerdict(reachVerdict(study(fields), evidence), study(fields), { subject: "own" });

describe("a caution comes on one side of its limit only", () => {
  test("abandoned: over 10% of all arrivals, however many in one quiet slot", () => {
    expect(kinds({ abandoned: [0.99, 0, 0, 0] })).toEqual([]);
    expect(kinds({ abandoned: [0, 0.34, 0, 0] })).toEqual(["abandoned"]);
  });

  test("basis: over 5 points under the target, weighted by arrivals", () => {
    expect(kinds({ findings: { offeredLevel: [0.31, 0.8, 0.8, 0.8] } })).toEqual([]);
    expect(kinds({ findings: { offeredLevel: [0.29, 0.8, 0.8, 0.8] } })).toEqual(["basis"]);
    const bySlot = { serviceLevel: [null, 0.7, null, null] };
    expect(kinds({ findings: { offeredLevel: four(0.73) } }, { settings: { bySlot } })).toEqual([]);
    expect(kinds({ findings: { offeredLevel: four(0.1) } }, { serviceLevel: null })).toEqual([]);
  });

  test.each([
    [[0, 0.921, 0.921, 0], {}, ["occupancy"]],
    [[0, 0.921, 0.919, 0], {}, []],
    [[0.99, 0, 0.99, 0], {}, []],
    [[0.99, 0.99, 0.99, 0], { slotSeconds: 1800 }, []],
    [four(0.99), { slotSeconds: 1800 }, ["occupancy"]],
    [four(0.99), { targetWait: 3599 }, ["occupancy"]],
    [four(0.99), { targetWait: 3600 }, []],
    [[0.99, 0, 0, 0.99], {}, []],
    [[0.99, 0, 0, 0.99], { start: "cyclic" }, ["occupancy"]],
    [[0, 0.99, 0.99, 0], { daysApart: true, dayStarts: [0, 2] }, []],
  ])("occupancy: %j with %j", (occupancy, scenario, expected) => {
    expect(kinds({ occupancy }, { scenario })).toEqual(expected);
  });

  test.each([
    [{ maxStaff: 10, minStaff: 10, maxOccupancy: 0.78 }, []],
    [{ maxStaff: 9 }, ["limit"]],
    [{ maxStaff: 9, shrinkage: 0.1 }, []],
    [{ minStaff: 10, shrinkage: 0.1 }, ["limit"]],
    [{ minStaff: 7.5, maxStaff: 7.5, shrinkage: 0.3 }, []],
    [{ maxOccupancy: 0.75 }, ["limit"]],
    [{ bySlot: { open: [true, true, false, true] } }, ["limit"]],
  ])("limit: 10 people who are 80%% busy, with %j", (settings, expected) => {
    expect(kinds({ occupancy: four(0.8) }, { settings })).toEqual(expected);
  });

  test.each([
    [8990, 0, {}, []],
    [9010, 0, {}, ["closing"]],
    [9240, 100, {}, []],
    [9260, 100, {}, ["closing"]],
    [4510, 0, { shrinkage: 0.5 }, ["closing"]],
    [9010, 0, { overtime: 1800 }, []],
    [8990, 0, { overtime: Infinity }, []],
    [9010, 0, { overtime: Infinity }, ["carryover"]],
  ])("closing: %d s, give or take %d, for 10 people with %j", (waiting, error, settings, expected) => {
    const findings = { waitingAtClosing: [0, 0, 0, waiting], waitingAtClosingError: [0, 0, 0, error] };
    expect(kinds({ findings }, { settings })).toEqual(expected);
    expect(said(calculated({ findings }), { settings }).outcome).toBe(expected[0] === "closing" ? "misses" : "holds");
  });
});

test("a plan with cautions is amber and says so, and each gives its figure and its option", () => {
  const cautions = [{ kind: "input", text: "A slip." }];
  const evidence = calculated({ abandoned: four(0.1004), occupancy: [0, 0.93, 0.95, 0] });
  const listed = listCautions(study({ cautions }), evidence, "flag");
  expect(listed).toEqual([
    { kind: "abandoned", text: expect.stringMatching(/^10.04% .*--level-basis/) },
    { kind: "occupancy", text: expect.stringMatching(/2 hours on end from 09:00, .*95.0%.*--max-occupancy/) },
    ...cautions,
  ]);
  expect(said(evidence, { cautions }).text).toMatch(/^Your staffing holds, but with 3 cautions: /);
  expect([chooseTone("holds", listed), chooseTone("holds", []), chooseTone("misses", listed)]).toEqual([
    "caution",
    "good",
    "bad",
  ]);
});

test("each slot is held to its own level, by calculation and by simulation", () => {
  const staff = [3, 5, 3, 5];
  const { scenario, settings } = study();
  const calculation = evaluatePlan(scenario, staff, settings);
  const simulation = simulate(scenario, staff, { runs: 1000, seed: 1 });
  const withLevels = (...serviceLevel: any[]) => study({ settings: { bySlot: { serviceLevel } } });
  for (const evidence of [
    { staff, calculation, simulation: null },
    { staff, calculation: null, simulation },
  ]) {
    expect(reachVerdict(study(), evidence)).toMatchObject({ outcome: "misses", slots: [2] });
    expect(reachVerdict(withLevels(null, null, 0.6, null), evidence).outcome).toBe("holds");
    expect(reachVerdict(withLevels(null, 0.99, 0.6, null), evidence)).toMatchObject({
      slots: [1],
      weakest: { target: 0.99 },
    });
  }
});

test("a calculation that is not exact is not called so, and leaves a small shortfall open", () => {
  const at = (level: number, rest = {}) => said(calculated({ serviceLevel: [0.9, level, 0.9, 0.9], ...rest }));
  expect(at(0.7998)).toEqual({ outcome: "misses", text: expect.stringContaining("79.98% at 09:00") });
  const approximate = [0.78, 0.79, 0.81].map((level) => at(level, { approximateWithin: 0.015 }));
  expect(approximate.map(({ outcome }) => outcome)).toEqual(["misses", "unclear", "holds"]);
  expect(JSON.stringify(approximate)).not.toContain("exact");
});

test("the slots that a cap holds back are named", () => {
  const evidence = calculated({ serviceLevel: [0.9, 0.5, 0.6, 0.7] });
  const settings = { bySlot: { maxStaff: [10, 10, 10, 11] } };
  expect(said(evidence, { settings }).text).toMatch(
    /3 of 4 slots.*cap on staff allows no more people at 09:00 and 10:00\.$/,
  );
  expect(said(evidence).text).not.toContain("cap");
  const late = calculated({ findings: { waitingAtClosing: [0, 0, 0, 1e5] } });
  expect(said(late, { settings: { maxStaff: 10 } }).text).toMatch(/does not hold.*no more people at 11:00/);
});

test("at closing, the calculation is trusted over the simulation", () => {
  const simulation: any = simulate(study().scenario, STAFF, { runs: 20, seed: 1 });
  simulation.findings.waitingAtClosing[3] = 1e5;
  expect(findConcerns(study(), { ...calculated(), simulation })).toEqual([]);
  expect(findConcerns(study(), { ...calculated({ judge: "simulation" }), simulation })).toMatchObject([
    { kind: "closing" },
  ]);
});

test.each([
  [100, 2, 180],
  [100, 9, 180],
  [100, 6, 3600],
  [60, 3, Infinity],
])(
  "the overtime is the simulated one, within 5%%: %d an hour, %d people, patience %d s",
  (arrivals, people, patience) => {
    const given = study({ scenario: { arrivals: four(arrivals), handleTime: 300, patience } });
    const { findings } = evaluatePlan(given.scenario, four(people), given.settings);
    const { overtime } = simulate(given.scenario, four(people), { runs: 6000, seed: 1 });
    expect(Math.abs(workAfterClosing(given, four(people), findings!) / overtime.value - 1)).toBeLessThan(0.05);
  },
);

test("a backlog that outlasts a closing for lunch is counted once", () => {
  const staff = [0, 1, 1, 0, 0, 0, 1, 1];
  const mail = study({ scenario: { arrivals: [50, 50, 50, 0, 0, 50, 50, 50], handleTime: 300, patience: Infinity } });
  const { findings } = evaluatePlan(mail.scenario, staff, mail.settings);
  // Of 25 hours of work, the four paid hours do four, and the item in hand at reopening is finishing time.
  expect(workAfterClosing(mail, staff, findings!) / 3600).toBeCloseTo(21 - 5 / 60, 2);
});
