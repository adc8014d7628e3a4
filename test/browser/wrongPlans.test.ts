import type { CellValue } from "../../src/model/grid.ts";
import { expectMondayToStartEmpty, WORKING_WEEK, WRONG_PLANS } from "../wrongPlans.ts";
import { type Pane, paneOpener } from "./panePage.ts";
import { StandInBook } from "./support/excelBook.ts";

const open = paneOpener();

/** Runs a forecast on a sheet of its own, and gives the columns of the slots that the run wrote, by their titles. */
async function run(pane: Pane, number: number, rows: CellValue[][], inputs: Record<string, string>) {
  const { book } = pane;
  book.select("A1", book.add(`Case ${number}`).put("A1", rows));
  await pane.page.getByRole("button", { name: /^Use selection/ }).click();
  await pane.sees(new RegExp(`Case ${number}`));
  if (number === 1) await pane.button("Advanced").click();
  await pane.fill({ ...inputs, Runs: "400" });
  await pane.radio(rows[0].includes("Staff") ? "My own staff" : "TTGA plan").check();
  await pane.button("Run simulation").click();
  const suffix = number === 1 ? "" : ` (${number})`;
  await pane.sees(`Written to Summary${suffix},`);
  const slots = book.sheet(`Slots${suffix}`).values();
  const header = slots.findIndex(([first]) => first === "Slot");
  return (group: RegExp, title: string) => {
    const from = slots[header - 1].findIndex((cell) => group.test(`${cell}`));
    const column = slots[header].indexOf(title, from);
    return slots.slice(header + 1, header + rows.length).map((row) => row[column] as number);
  };
}

test("the pane gets right the plans that once looked right and were not", async () => {
  const pane = await open(new StandInBook());
  for (const [index, { arrivals, ownStaff, ...row }] of WRONG_PLANS.entries()) {
    const rows = [["Start", "Calls", "Staff"], ...arrivals.map((count, hour) => [`${8 + hour}:00`, count, ownStaff!])];
    const column = await run(
      pane,
      index + 1,
      rows.map((cells) => cells.slice(0, ownStaff ? 3 : 2)),
      {
        "Handle time": `${row.handleTime}`,
        "Target wait": `${row.targetWait}`,
        "Service level": `${row.level}%`,
        Patience: `${row.patience ?? ""}`,
        Shrinkage: `${row.shrinkage ?? 0}%`,
      },
    );
    const cautions = pane.page.getByRole("list", { name: "Cautions" }).getByRole("listitem");
    row.expectRight({
      staff: column(/service level/, "Staff"),
      holds: /The TTGA plan holds/.test(await pane.region("Result").innerText()),
      cautions: (await cautions.allInnerTexts()).join(),
      meanWait: column(/^Mean wait/, "Predicted"),
    });
  }

  const week = WORKING_WEEK.map(({ day, hour, arrivals, staff }) => [day, `${hour}:00`, arrivals, staff]);
  const column = await run(pane, WRONG_PLANS.length + 1, [["Day", "Start", "Calls", "Staff"], ...week], {
    "Handle time": "300",
    Shrinkage: "",
  });
  expectMondayToStartEmpty(1 - column(/service level/, "Predicted")[0], await pane.page.innerText("#pane"));
  expect(pane.faults()).toEqual([]);
});
