import { Turns } from "../../../src/hosts/sheet/turns.ts";

/** One calculation of cells that take so many seconds each. Returns what they give, and the rows that are put off. */
function prepare() {
  let time = 0;
  const turns = new Turns(() => time);
  return async (seconds: number[]) => {
    turns.startCalculation();
    const results = [];
    for (const [row, taken] of seconds.entries()) {
      const cell: any = { range: { startRow: row } };
      results.push(await turns.take(cell, async () => ((time += taken * 1000), "done")));
    }
    return { results, putOff: turns.endCalculation().map(({ range }) => range.startRow) };
  };
}

test("the calls after a slow one are put off, and those after quick ones are not", async () => {
  const calculate = prepare();
  expect(await calculate([0.1, 9, 9])).toEqual({ results: ["done", "done", null], putOff: [2] });
  expect(await calculate([0, 0, 9])).toEqual({ results: ["done", "done", "done"], putOff: [] });
});

test("a call that is slow every time cannot put another off for ever", async () => {
  const calculate = prepare();
  let rounds = 1;
  while (rounds < 99 && (await calculate([9, 0])).putOff.length > 0) rounds++;
  expect(rounds).toBeLessThan(10);
});
