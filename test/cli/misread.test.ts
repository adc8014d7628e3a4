import { copyFileSync } from "node:fs";
import { rowsOf, workplace } from "./ttga.ts";

// test/input/misread.test.ts has every kind. These show that the command hands on the sheets and the flags.
const { path, write, ttga } = workplace();
const FLAGS = "--target-wait 20 --service-level 80 --method erlang-c --format csv";

test("the command finds handle times on a second sheet", async () => {
  copyFileSync("test/fixtures/inputs/misread/aht-sheet.xlsx", path("two.xlsx"));
  const { code, stderr } = await ttga(`plan two.xlsx ${FLAGS}`);
  expect([code, stderr]).toEqual([0, expect.stringContaining("handle time from 'AHT!Mon' to 'AHT!Tue'")]);
});

test("shares of a day are refused until their volume is given", async () => {
  write("shares.csv", "Time,% of day,AHT\n08:00,20%,200\n09:00,50%,200\n10:00,30%,200\n");
  expect((await ttga(`plan shares.csv ${FLAGS}`)).stderr).toContain("--daily-volume");
  const { stdout } = await ttga(`plan shares.csv ${FLAGS} --daily-volume 300`);
  expect(rowsOf(stdout).map(({ arrivals }) => arrivals)).toEqual([60, 150, 90]);
});
