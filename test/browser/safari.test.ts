// Excel for Mac runs the add-in in the system's WebKit, and the oldest that we support is Safari 16.0's.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ADDIN_FOLDER } from "./support/excel.ts";
import { findTooNewForSafari } from "./support/safari.ts";

test("every script of the built add-in, with its dependencies and workers, is fit for Safari 16.0", () => {
  const scripts = readdirSync(ADDIN_FOLDER, { recursive: true, encoding: "utf8" }).filter((name) => /\.js$/.test(name));
  expect(scripts).toEqual(expect.arrayContaining(["taskpane.js", "functions.js", expect.stringContaining("chunks")]));
  const faults = scripts.flatMap((name) =>
    findTooNewForSafari(readFileSync(path.join(ADDIN_FOLDER, name), "utf8")).map((fault) => `${name}: ${fault}`),
  );
  expect(faults).toEqual([]);
});

test.each([
  "class A { static { this.b = 1 } }",
  "/(?<=a)b/.test(c)",
  'new RegExp("(?<!a)b")',
  "new RegExp(`${a}(?<=b)c`)",
  "/[a--b]/v",
  "Object.groupBy(a, b)",
  "a?.toWellFormed()",
  'new DecompressionStream("gzip")',
])("the check finds %s", (code) => expect(findTooNewForSafari(code)).toHaveLength(1));

test("the check passes what Safari 16.0 has", () => {
  expect(findTooNewForSafari("class A { static b = /(?<c>d)/; #e = f.toSorted().at(-1) ?? g.groupBy }")).toEqual([]);
});
