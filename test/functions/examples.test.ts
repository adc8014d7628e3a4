import { readFileSync } from "node:fs";
import { localPool } from "../jobs/localPool.ts";
import { examplesOf, printed } from "./examples.ts";

const pool = localPool();
afterAll(() => pool.close());

// The Erlang figures on the second page are published ones: Call Centre Helper's worked example (14 staff, 88.8%, 17.4%
// delayed), the R package ErlangC (7.8 s) and pyworkforce's tests (20 staff, 1.4% abandoned, 91.7%).
describe.each(["docs/reference.md", "docs/how-to/move-from-erlang.md"])("%s", (file) => {
  const markdown = readFileSync(file, "utf8");
  const examples = examplesOf(markdown);

  test("every formula on the page has a result beside it", () => {
    expect(examples).toHaveLength(markdown.match(/=TTGA\./g)!.length);
  });

  test.each(examples)("$formula", async (example) => {
    expect(await printed(example, pool)).toEqual(example.shown);
  });
});
