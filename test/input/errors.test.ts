import { readCells } from "../../src/input/cells/cells.ts";
import { InputError, packError, unpackError } from "../../src/model/errors.ts";
import { forecastOf, refusalOf } from "./support.ts";

const BASE = { arrivals: [10, 20, 40], handleTime: 300, targetWait: 20, serviceLevel: 0.8 };

test.each([
  [{ arrivals: [10, -1] }, "arrivals"],
  [{ staff: [1, 2] }, "staff"],
  [{ handleTime: [300, 0, 300] }, "handleTime"],
  [{ handleTime: 3 / 24 }, "handleTime"],
  [{ targetWait: "soon" }, "targetWait"],
  [{ patience: 2 / 24 }, "patience"],
  [{ serviceLevel: 1 }, "serviceLevel"],
  [{ options: "shrinkge=1" }, "options"],
  [{ options: "method=best" }, "method"],
  [{ options: "handleShape=hyperexponential" }, "handleShape"],
])("the refusal of %j blames %s", async (changes, field) =>
  expect((await refusalOf(() => readCells({ ...BASE, ...changes }))).field).toBe(field),
);

test("a refusal keeps its field and its remedies on the way from a worker", async () => {
  const { message, reason, questions } = await refusalOf(() => forecastOf("Time,Calls\n8:00,1\n9:00,2\n11:00,3"));
  expect(questions).toMatchObject([{ choice: "gaps" }]);
  const sent = new InputError(message, { field: "arrivals", reason, questions });
  const received: any = unpackError(structuredClone(packError(sent)));
  expect(received).toBeInstanceOf(InputError);
  expect({ ...received, message: received.message }).toEqual({ ...sent, message });
});
