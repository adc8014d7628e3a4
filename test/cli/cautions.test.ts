import { workplace } from "./ttga.ts";

const { ttga, write } = workplace();
const hourly = (header: string, rows: string[]) =>
  `start,${header}\n${rows.map((row, hour) => `${8 + hour}:00,${row}\n`).join("")}`;
beforeAll(() => {
  write("impatient.csv", hourly("arrivals", new Array(12).fill("100")));
  write("long.csv", "name,first_start,hours\nLong,08:00,12\n");
  write("mail.csv", hourly("arrivals,staff", [...new Array(7).fill("60,0"), "60,2"]));
});
const json = async (line: string) => {
  const { stdout, stderr } = await ttga(`${line} --format json`);
  const result = JSON.parse(stdout);
  for (const { text } of result.cautions) expect(stderr).toContain(`Caution: ${text}`);
  return { ...result, kinds: result.cautions.map(({ kind }: any) => kind) };
};

test.each(["plan", "simulate --runs 300", "shifts --shifts long.csv"])(
  "ttga %s tells that most callers give up",
  async (command) => {
    const queue = "--handle-time 300 --target-wait 600 --service-level 80 --patience 180 --hourly-cost 20";
    expect(await json(`${command} impatient.csv ${queue}`)).toMatchObject({
      verdict: { outcome: "holds", text: expect.stringContaining("but with 3 cautions") },
      kinds: ["abandoned", "basis", "occupancy"],
      fte: 3,
      staff_cost: 480,
    });
  },
);

test.each(["check", "check --method erlang-c", "simulate --runs 300"])(
  "ttga %s does not let two hours do for forty",
  async (command) => {
    const result = await json(`${command} mail.csv --handle-time 300 --target-wait 24h --service-level 90`);
    expect(result).toMatchObject({ verdict: { outcome: "misses" }, kinds: ["closing"] });
    expect(result.overtime_hours).toBeCloseTo(38, 0);
  },
);

test("shifts keep within the seats, and a roster that does not says so", async () => {
  write("peak.csv", hourly("arrivals,staff", ["100,12", ...new Array(11).fill("10,12")]));
  write("seats.csv", hourly("max_staff", ["20", ...new Array(11).fill("5")]));
  const queue = "peak.csv --by-slot seats.csv --handle-time 300 --target-wait 20 --service-level 80";
  expect(await json(`shifts ${queue} --shifts long.csv`)).toMatchObject({
    cover: new Array(12).fill(5),
    verdict: { outcome: "misses" },
  });
  expect((await json(`check ${queue}`)).cautions).toEqual([
    { kind: "limit", text: expect.stringMatching(/in 11 slots: at 09:00 it has 12 on duty, against 5\./) },
  ]);
});

test("shifts for a given need names the flags that it has no use for", async () => {
  const { stderr } = await ttga("shifts need.csv --shifts long.csv --shrinkage 30% --start empty");
  expect(stderr).toContain("this was not used: --shrinkage.");
});
