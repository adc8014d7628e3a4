import { readCells } from "../../src/input/cells/cells.ts";
import { refusalOf, times } from "./support.ts";

const column = (...values) => values.map((value) => [value]);
const BASE = {
  arrivals: column(10, 20, 30),
  handleTime: [[300]],
  targetWait: 20,
  serviceLevel: 0.8,
  patience: null,
  slotMinutes: null,
  options: null,
};
const read = (changes = {}) => readCells({ ...BASE, ...changes });
const scenarioOf = (changes) => read(changes).study.scenario;
const block = (rows, columns) => times(rows, (row) => times(columns, (day) => 100 * day + row + 1));
const excelTime = (hours, minutes, seconds = 0) => (hours * 3600 + minutes * 60 + seconds) / 86_400;

test("the plainest call is hourly, patient and from empty", () => {
  const { study, measure } = read();
  expect(study.scenario).toMatchObject({
    arrivals: [10, 20, 30],
    handleTime: [300, 300, 300],
    slotSeconds: 3600,
    patience: Infinity,
    start: "empty",
    shortAbandon: 20,
  });
  expect(study).toMatchObject({
    serviceLevel: 0.8,
    ownStaff: null,
    warnings: [],
    settings: { method: "refined", seed: 1, runs: null },
  });
  expect(measure).toBeNull();
});

test("a blank is the same whether it comes as 0, null, empty text or an empty data type", () => {
  const withBlank = (blank) =>
    read({
      arrivals: column(10, blank, 30),
      handleTime: column(300, blank, 200),
      targetWait: [[blank]],
      patience: [[blank]],
      slotMinutes: [[blank]],
      options: [
        ["handleScv", blank],
        ["seed", blank],
        ["method", blank],
        ["max occupancy", blank],
        [blank, blank],
      ],
    }).study;
  expect(withBlank(0).scenario).toMatchObject({
    arrivals: [10, 0, 30],
    handleTime: [300, 300, 200],
    targetWait: 0,
    handleSpread: { scv: 1 },
  });
  for (const blank of [null, "", { type: "Empty", basicValue: "" }]) expect(withBlank(blank)).toEqual(withBlank(0));
});

test("Excel times, text with units and data types all count", () => {
  const formatted = { type: "FormattedNumber", basicValue: excelTime(0, 5), numberFormat: "h:mm:ss" };
  expect(
    scenarioOf({
      handleTime: [[formatted]],
      targetWait: excelTime(0, 0, 20),
      patience: "3:00",
      slotMinutes: excelTime(0, 30),
    }),
  ).toMatchObject({
    handleTime: [300, 300, 300],
    targetWait: 20,
    patience: 180,
    slotSeconds: 1800,
  });
  expect(scenarioOf({ slotMinutes: "0:15" }).slotSeconds).toBe(900);
});

test("results take the shape of the arrivals", () => {
  expect(read().reshape([1, 2, 3])).toEqual(column(1, 2, 3));
  expect(read({ arrivals: [[10, 20, 30]] }).reshape([1, 2, 3])).toEqual([[1, 2, 3]]);
  const { study, reshape } = read({ arrivals: block(3, 2) });
  expect(study.scenario.arrivals).toEqual([1, 2, 3, 101, 102, 103]);
  expect(reshape(study.scenario.arrivals)).toEqual(block(3, 2));
});

test.each([
  [block(24, 1), {}, { start: "cyclic", daysApart: false }],
  [block(48, 1), {}, { start: "cyclic", dayStarts: [0, 24] }],
  [block(25, 1), {}, { start: "empty" }],
  [block(24, 1), { options: "start=empty" }, { start: "empty" }],
  [block(5, 1), { options: "start=cyclic" }, { start: "cyclic" }],
  [block(48, 2), { slotMinutes: 30 }, { start: "cyclic", daysApart: false, dayStarts: [0, 48] }],
  [block(24, 2), { slotMinutes: 30, options: "start=cyclic" }, { start: "empty", daysApart: true, dayStarts: [0, 24] }],
])("days and starts (%#)", (arrivals, more, expected) =>
  expect(scenarioOf({ arrivals, ...more })).toMatchObject(expected),
);

test("one column of handle times or staff serves every day of a block", () => {
  const { study } = read({
    arrivals: block(2, 2),
    handleTime: column(100, 200),
    staff: column(3, 4.5),
    serviceLevel: undefined,
  });
  expect(study).toMatchObject({
    scenario: { handleTime: [100, 200, 100, 200] },
    ownStaff: [3, 4.5, 3, 4.5],
    serviceLevel: null,
  });
});

test("options come as text or as a range, whatever their case, spaces and hyphens", () => {
  const fromText = read({
    slotMinutes: 30,
    options:
      "Method=Erlang A; arrivals-per = hour, shrinkage=30%; level basis=net; SHORT_ABANDON=5s; measure=mean wait",
  });
  expect(fromText.study.scenario).toMatchObject({ arrivals: [5, 10, 15], levelBasis: "net", shortAbandon: 5 });
  expect(fromText).toMatchObject({ measure: "meanWait", study: { settings: { method: "erlang-a", shrinkage: 0.3 } } });
  const options = [
    ["method", "erlang-a"],
    ["Arrivals per", "hour"],
    ["shrinkage", 0.3],
    ["levelBasis", "net"],
    ["short abandon", 5],
  ];
  expect(read({ slotMinutes: 30, options }).study).toEqual(fromText.study);
});

test.each([
  ["handleScv=0", "constant", 0],
  ["handleScv=0,5", "gamma", 0.5],
  ["handleScv=4", "hyperexponential", 4],
  ["handleShape=constant", "constant", 0],
  ["handleShape=lognormal", "lognormal", 1],
  ["handleShape=gamma", "exponential", 1],
])("%s is %s with an SCV of %p", (options, shape, scv) =>
  expect(scenarioOf({ options }).handleSpread).toEqual({ shape, scv }),
);

test.each([
  ["method=erlang-c; arrivalScv=2", /erlang-c method plans without patience and arrivalScv/],
  ["method=formula; levelBasis=offered; forecastError=10%", /without levelBasis and forecastError/],
  ["shortAbandon=5", /only where levelBasis is net/],
])("%s warns of what is ignored", (options, warning) =>
  expect(read({ options, patience: 180 }).study.warnings).toEqual([expect.stringMatching(warning)]),
);

test("a hospital's hours, typed as Excel times, are plausible", () => {
  expect(
    scenarioOf({ handleTime: excelTime(2, 0), targetWait: excelTime(0, 30), patience: excelTime(4, 0) }),
  ).toMatchObject({
    handleTime: [7200, 7200, 7200],
    targetWait: 1800,
    patience: 14_400,
  });
  expect(scenarioOf({ handleTime: "3h" }).handleTime[0]).toBe(10_800);
});

test.each([
  [{ arrivals: column("Calls", 20) }, /^arrivals row 1 is 'Calls'.*header.*Leave it out/],
  [
    {
      arrivals: [
        [1, 2],
        [3, "many"],
      ],
    },
    /^arrivals row 2, column 2 is 'many'/,
  ],
  [{ arrivals: column(1, { type: "Error", basicValue: "#N/A" }) }, /^arrivals row 2 is '#N\/A'/],
  [{ arrivals: column(1, -2) }, /^arrivals row 2 is -2.*negative/],
  [{ arrivals: column(1, true) }, /^arrivals row 2 is 'true'/],
  [{ arrivals: column(1, "1,234") }, /could be 1234 or 1\.234/],
  [{ arrivals: column(1, "x".repeat(999)) }, /^arrivals row 2/],
  [{ arrivals: times(4, (slot) => [excelTime(8, 30 * slot), 50]) }, /column 1 holds times/],
  [
    {
      arrivals: [
        [46_083, 46_084],
        [50, 60],
      ],
    },
    /row 1 holds dates/,
  ],
  [{ arrivals: block(48, 2) }, /more than 24 hours.*slotMinutes/],
  [{ handleTime: column(300, 300) }, /^handleTime is 2 rows by 1 column, but arrivals is 3 rows/],
  [{ handleTime: column(300, 0, 300) }, /^handleTime row 2 is blank or 0/],
  [{ handleTime: column(300, -5, 300) }, /^handleTime row 2 is -5 s/],
  [{ handleTime: excelTime(3, 0) }, /^handleTime is 3 h.*give 180\..*give 10800/],
  [{ handleTime: column(200, excelTime(3, 50), 200) }, /^handleTime row 2 is 3 h 50 min/],
  [{ handleTime: excelTime(3, 0), targetWait: excelTime(0, 20), slotMinutes: 30 }, /^handleTime is 3 h/],
  [{ targetWait: excelTime(0, 20) }, /^targetWait is 20 min.*give 20\./],
  [{ patience: excelTime(2, 0) }, /^patience is 2 h/],
  [{ slotMinutes: excelTime(15, 0) }, /^slotMinutes is a time of 15 h/],
  [{ targetWait: column(20, 30) }, /^targetWait is a range of 2 cells/],
  [{ serviceLevel: 1 }, /^serviceLevel is 100%.*random/],
  [{ serviceLevel: 100 }, /^serviceLevel is 100%/],
  [{ serviceLevel: null }, /^serviceLevel is 0/],
  [{ staff: column(1, 2) }, /^staff is 2 rows/],
  [{ options: "shrinkge=30%" }, /unknown name, 'shrinkge'. Did you mean shrinkage\?/],
  [{ options: "occupancy=85%" }, /Did you mean maxOccupancy\?/],
  [{ options: "targetWait=60" }, /argument of its own/],
  [{ options: "formula" }, /name=value/],
  [{ options: "seed=1; seed=2" }, /seed twice/],
  [{ options: [[null, 5]] }, /row 1 has the value '5' but no name/],
  [{ options: "method=best" }, /^method is 'best'. Use refined, formula, erlang-a or erlang-c/],
  [{ options: "handleShape=exponential; handleScv=2" }, /^handleShape exponential needs handleScv of 1/],
  [{ options: "patienceShape=hyperexponential" }, /needs patienceScv above 1/],
])("bad input is refused in a message that fits a cell (%#)", async (changes, expected) => {
  const { message } = await refusalOf(() => read(changes));
  expect(message).toMatch(expected);
  expect(message.length).toBeLessThan(255);
});
