import { summary } from "../../src/index.ts";

test("a repeating plan with a long wait can grow until it has 1% of its capacity spare", () => {
  const day = { arrivals: [140, 140], handleTime: 120, targetWait: "24h", options: { start: "cyclic" as const } };
  const { growth } = summary({ ...day, staff: 7, serviceLevel: 0.95 });
  // Seven people serve 210 an hour.
  expect(growth).toBeCloseTo((0.99 * 210) / 140 - 1, 2);
});
