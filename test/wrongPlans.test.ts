import { callFunction } from "../functions/calls.ts";
import { workplace } from "./cli/ttga.ts";
import { localPool } from "./jobs/localPool.ts";
import { expectMondayToStartEmpty, WORKING_WEEK, WRONG_PLANS } from "./wrongPlans.ts";

describe("in cells", () => {
  const pool = localPool();
  afterAll(() => pool.close());
  const cells = (value: any) => (Array.isArray(value) ? value.map((row) => [row].flat()) : [[value]]);
  const call = (name: any, ...args: any[]): Promise<any[][]> => callFunction(name, args.map(cells), { pool });

  test.each(WRONG_PLANS)("$name", async ({ arrivals, handleTime, targetWait, level, patience = 0, ...row }) => {
    const queue = [arrivals, handleTime, targetWait];
    const options = `shrinkage=${row.shrinkage ?? 0}%`;
    const target = [...queue, level / 100, patience, 60, options];
    const staff = row.ownStaff ? arrivals.map(() => row.ownStaff) : (await call("STAFF", ...target)).flat();
    const summary = Object.fromEntries(await call("SUMMARY", staff, ...target));
    row.expectRight({
      staff,
      holds: summary.Status.startsWith("Holds"),
      cautions: `${summary["Caution 1"]}${summary["Caution 2"]}`.replace("None", ""),
      meanWait: (await call("PERF", staff, ...queue, patience, 60, `${options}; measure=meanWait`)).flat(),
    });
  });

  test("Monday starts empty", async () => {
    const block = Array.from({ length: 24 }, (_, hour) =>
      WORKING_WEEK.filter((slot) => slot.hour === hour).map((slot) => slot.arrivals),
    );
    const [[first]] = await call("TPOD", 3, block, 300, 20);
    expectMondayToStartEmpty(first, (await call("SUMMARY", 3, block, 300, 20, 0.8)).join());
  });
});

describe("by the command", () => {
  const { ttga, write } = workplace();
  async function run(command: string, name: string, rows: unknown[][], flags: string) {
    write(name, rows.join("\n"));
    return JSON.parse((await ttga(`${command} ${name} ${flags} --format json`)).stdout);
  }

  test.each(WRONG_PLANS)("$name", async ({ arrivals, ownStaff, ...row }) => {
    const rows = [
      ["start", "arrivals", "staff"],
      ...arrivals.map((count, hour) => [`${8 + hour}:00`, count, ownStaff]),
    ];
    const { slots, verdict, cautions } = await run(
      ownStaff ? "check" : "plan",
      "forecast.csv",
      rows.map((cells) => cells.slice(0, ownStaff ? 3 : 2)),
      `--handle-time ${row.handleTime} --target-wait ${row.targetWait} --service-level ${row.level} ` +
        `--shrinkage ${row.shrinkage ?? 0}% ${row.patience ? `--patience ${row.patience}` : ""}`,
    );
    row.expectRight({
      staff: slots.map((slot: any) => slot.staff),
      holds: verdict.outcome === "holds",
      cautions: cautions.map(({ text }: any) => text).join(),
      meanWait: slots.map((slot: any) => slot.mean_wait),
    });
  });

  test("Monday starts empty, where the days are dated", async () => {
    const rows = WORKING_WEEK.map(({ hour, arrivals, staff }, slot) => [
      // 2 March 2026 is a Monday.
      `2026-03-0${2 + Math.floor(slot / 24)},${hour}:00,${arrivals},${staff}`,
    ]);
    const flags = "--handle-time 300 --target-wait 20";
    const { slots, reading } = await run("check", "week.csv", [["date,start,arrivals,staff"], ...rows], flags);
    expectMondayToStartEmpty(slots[0].tpod, reading);
  });
});
