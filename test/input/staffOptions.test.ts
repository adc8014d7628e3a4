import { readCells } from "../../src/input/cells/cells.ts";
import { refusalOf } from "./support.ts";

const BASE = { arrivals: [10, 20, 40], handleTime: 300, targetWait: 20, serviceLevel: 0.8 };
const read = (options, more = {}) => readCells({ ...BASE, options, ...more }).study;

test.each([
  [null, 900],
  ["overtime=none", Infinity],
  ["overtime=0", 0],
  ["overtime=30 min", 1800],
  ["overtime=45 s", 45],
  ["overtime=1800", 1800],
  [[["overtime", 0]], 900],
  [[["overtime", "0"]], 0],
  [[["overtime", 30 / 1440]], 1800],
])("the overtime of %j is %p seconds", (options, overtime) =>
  expect(read(options)).toMatchObject({ settings: { overtime }, cautions: [] }),
);

test.each(["15", "0:15"])("an overtime of %s is seconds, with a caution that it may be minutes", (typed) =>
  expect(read(`overtime=${typed}`)).toMatchObject({
    settings: { overtime: 15 },
    cautions: [{ kind: "input", text: expect.stringMatching(/^overtime was read as 15 s.*15 min/) }],
  }),
);

test.each([
  [[["overtime", 15 / 24]], /^overtime is 15 h.*For 15 min, give 900/],
  ["minStaff=5; maxStaff=4", /^maxStaff is 4.*5 of minStaff/],
  ["fteHours=0", /^fteHours is 0/],
])("%j is refused", async (options, message) =>
  expect((await refusalOf(() => read(options))).message).toMatch(message),
);

test("seats, full-time hours and cost reach the settings", () => {
  expect(read(null).settings).toMatchObject({ maxStaff: Infinity, fteHours: 40, hourlyCost: null });
  expect(read("maxStaff=12; fteHours=37,5; hourlyCost=21.5").settings).toMatchObject({
    maxStaff: 12,
    fteHours: 37.5,
    hourlyCost: 21.5,
  });
});

test("a plan can be read together with its target", () =>
  expect(read(null, { staff: [2, 3, 5] })).toMatchObject({ ownStaff: [2, 3, 5], serviceLevel: 0.8 }));
