import fc from "fast-check";
import { isNewer, recall, toStore } from "../../taskpane/state/remembered.ts";

// As the first release stored them. Workbooks hold these for ever: never edit them, add a fixture for a new format.
const FORMAT_1_RANGE = `{
  "format": 1,
  "source": { "kind": "range", "sheetName": "Forecast", "area": { "row": 2, "column": 0, "rows": 25, "columns": 3 }, "neighbours": 1 },
  "choices": { "arrivalsColumn": "C", "gaps": "zero" },
  "inputs": { "handleTime": "5 min", "targetWait": "20", "serviceLevel": "80%", "method": "erlang-a", "seed": "7" },
  "subject": "shifts",
  "shiftTypes": { "sheetName": "Shifts", "area": { "row": 0, "column": 4, "rows": 3, "columns": 9 }, "neighbours": 0 }
}`;
const FORMAT_1_TEMPLATE = `{
  "format": 1, "source": { "kind": "template", "sheetName": "Call centre day" },
  "choices": {}, "inputs": {}, "subject": "own", "shiftTypes": null
}`;

const BLANK = { source: null, choices: {}, inputs: {}, subject: "plan", shiftTypes: null };

test.each([FORMAT_1_RANGE, FORMAT_1_TEMPLATE])("format 1 is read in full and stored back unchanged", (json) => {
  const stored = JSON.parse(json);
  expect({ format: 1, ...recall(stored) }).toEqual(stored);
  expect(toStore(recall(stored), null)).toEqual(stored);
});

test("one damaged part does not cost the others", () => {
  const stored = JSON.parse(FORMAT_1_RANGE);
  stored.source.area.rows = -1;
  stored.inputs = { targetWait: 20, patience: { seconds: 3 }, serviceLevel: "80%" };
  stored.subject = "constructor";
  expect(recall(stored)).toEqual({
    ...BLANK,
    choices: stored.choices,
    inputs: { targetWait: "20", serviceLevel: "80%" },
    shiftTypes: stored.shiftTypes,
  });
});

test("junk in any field gives settings that can be stored and read again", () => {
  const junk = fc.jsonValue();
  const place = fc.record({ kind: fc.constantFrom("range", "template"), sheetName: junk, area: junk });
  const fields = { source: fc.oneof(junk, place), choices: junk, inputs: junk, subject: junk, shiftTypes: junk };
  fc.assert(
    fc.property(fc.oneof(junk, fc.record({ format: fc.constant(1), ...fields })), (stored) => {
      const remembered = recall(stored);
      expect(recall(JSON.parse(JSON.stringify(toStore(remembered, stored))))).toEqual(remembered);
    }),
    { seed: 1 },
  );
});

test("a newer format is recognised and not guessed at", () => {
  const stored = { ...JSON.parse(FORMAT_1_RANGE), format: 2 };
  expect([isNewer(stored), isNewer(JSON.parse(FORMAT_1_RANGE)), isNewer(null)]).toEqual([true, false, false]);
  expect(recall(stored)).toEqual(BLANK);
});

test("what a later version added to format 1 survives a save", () => {
  const stored = { format: 1, theme: "blue", inputs: { retrials: "10%", seed: "7" } };
  expect(toStore({ ...recall(stored), inputs: { seed: "8" } }, stored)).toMatchObject({
    theme: "blue",
    inputs: { retrials: "10%", seed: "8" },
  });
});

test("the marks of the last results are stored within format 1, and damaged ones are dropped", () => {
  const sheet = { id: "{1}", name: "Summary", fingerprint: "00ff", sourceSheet: "Forecast" };
  const stored = { ...JSON.parse(FORMAT_1_RANGE), replacesResults: true, resultSheets: [sheet, { name: "Slots" }] };
  expect(toStore(recall(stored), stored)).toEqual({ ...stored, resultSheets: [sheet] });
});

const FORMAT_1_HISTORY = `{
  "format": 1, "source": null, "choices": {}, "inputs": { "unavailable": "21.8%" }, "subject": "plan", "shiftTypes": null,
  "history": {
    "place": { "sheetName": "Report", "area": { "row": 0, "column": 0, "rows": 647, "columns": 10 }, "neighbours": 0 },
    "choices": { "dateOrder": "dmy" },
    "inputs": { "holidays": "2026-04-03", "reportWait": "30" },
    "total": { "total": "12000", "per": "week", "handleTime": "300", "pattern": "Long day", "hours Saturday": "09:00-12:00" }
  }
}`;

test("what was typed in History is stored within format 1", () => {
  const stored = JSON.parse(FORMAT_1_HISTORY);
  expect(toStore(recall(stored), null)).toEqual(stored);
});
