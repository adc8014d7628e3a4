import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { sideload, unload } from "../../src/tooling/sideload.ts";

const folder = mkdtempSync(path.join(tmpdir(), "ttga-"));
let printed: jest.SpyInstance;
beforeEach(() => void (printed = jest.spyOn(process.stdout, "write").mockReturnValue(true)));
afterEach(() => printed.mockRestore());
afterAll(() => rmSync(folder, { recursive: true }));

/** Stands in for office-addin-debugging 7.0.0, whose messages these are. */
function toolThatPrints(output: string, status = 0) {
  const script = path.join(folder, "tool.cjs");
  writeFileSync(script, `console.log(${JSON.stringify(output)}); process.exitCode = ${status};`);
  return `"${process.execPath}" "${script}"`;
}

test.each([
  ["Sideloading the Office Add-in...\nStarted.", 0, true],
  ["Starting without debugging...\nSideloading the Office Add-in...", 0, false],
  ["Error: Unable to start debugging.", 0, false],
  ["Started.", 1, false],
])("a sideload that prints %j and exits with %i has worked: %s", async (output, status, hasWorked) => {
  expect(await sideload(toolThatPrints(output, status))).toBe(hasWorked);
  expect(printed.mock.calls.join("")).toContain(output);
});

test("an add-in that could not be unregistered is not taken for gone", async () => {
  const stopped = "Debugging has been stopped.";
  expect(await unload(toolThatPrints(stopped))).toBe(true);
  expect(await unload(toolThatPrints(`Unable to unregister the Office Add-in.\n${stopped}`))).toBe(false);
});
