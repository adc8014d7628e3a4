import { markSheets, referencePattern, replaceResults } from "../../src/hosts/replaceResults.ts";

test.each([
  ["=Slots!A1", true],
  ["=SUM(1, slots!A:A)", true],
  ["='Summary (2)'!B7*2", true],
  ["=SUM(Slots:Other!A1)", true],
  ["=SUM('Summary (2):Other'!A1)", true],
  ['=INDIRECT("Slots!A1")', true],
  ["=MySlots!A1", false],
  ["='Summary (22)'!A1", false],
  ["=[other.xlsx]Slots!A1", false],
  ['=VLOOKUP("Slots",A1:B9,2,FALSE)', false],
])("%s refers to our sheets: %s", (formula, refers) => {
  expect(referencePattern(["Summary (2)", "Slots"]).test(formula)).toBe(refers);
});

const KEPT = ["old", "old", "new", "new"];

test.each<[string, (tabs: any[]) => unknown, object, string[]]>([
  ["untouched", () => {}, { sheets: [{ name: "Summary" }, { name: "Slots" }] }, ["new", "new"]],
  ["given new ids", (tabs) => (tabs[0].id = "9"), { kind: "replaced" }, ["new", "new"]],
  ["partly deleted", (tabs) => tabs.shift(), { kind: "replaced" }, ["new", "new"]],
  ["deleted", (tabs) => tabs.splice(0, 2), { kind: "gone" }, ["new", "new"]],
  ["renamed", (tabs) => (tabs[0].name = "March"), { reason: "Summary has been renamed" }, KEPT],
  ["edited", (tabs) => (tabs[1].text = "mine"), { reason: "Slots has been changed" }, KEPT.with(1, "mine")],
])("the last results, %s", async (_, change, outcome, left) => {
  let tabs = ["Summary", "Slots", "Summary (2)", "Slots (2)"].map((name, at) => ({
    id: `${at}`,
    name,
    text: KEPT[at],
  }));
  const workbook: any = {
    listSheets: async () => tabs.map(({ id, name }) => ({ id, name })),
    fingerprintSheet: async (wanted) => tabs.find(({ id }) => id === wanted)!.text,
    findFormula: async () => null,
    replaceSheets: async (removed) => void (tabs = tabs.filter(({ id }) => !removed.includes(id))),
  };
  const wanted = ["Summary", "Slots"];
  const [earlier, fresh] = [
    await markSheets(workbook, wanted),
    await markSheets(workbook, ["Summary (2)", "Slots (2)"]),
  ];
  change(tabs);
  expect(await replaceResults(workbook, { earlier, fresh, wanted })).toMatchObject(outcome);
  expect(tabs.map(({ text }) => text)).toEqual(left);
});
