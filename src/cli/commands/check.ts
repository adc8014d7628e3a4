import { CHOICE } from "../../input/options/choices.ts";
import { InputError } from "../../model/errors.ts";
import { numberText } from "../../report/wording.ts";
import { measureColumns, planFacts, slotColumns } from "../columns.ts";
import { type Given, judgedStudy, type Prepared } from "./command.ts";
import { predictionRemarks } from "./prediction.ts";

/** PERF of the file's staff column. */
export function check(given: Given): Prepared {
  const { staff } = given.forecast;
  if (!staff) {
    throw new InputError(
      `The file has no staff to check. Add a column headed 'staff', or name one with ${CHOICE.staffColumn.flag}.`,
    );
  }
  const study = judgedStudy(given);
  return {
    reading: study.reading,
    warnings: study.warnings,
    compared: { study, subject: "own" },
    async execute({ pool, stage }) {
      const evaluation = await pool.runCached("evaluate", [study.scenario, staff, study.settings], stage("Checking"));
      const facts = { ...planFacts(study, staff), judge: evaluation.judge };
      return {
        rowsAre: "slots",
        columns: [...slotColumns(study, staff), ...measureColumns(evaluation)],
        facts,
        remarks: [`Staff hours: ${numberText(facts.staff_hours)}.`, ...predictionRemarks(study, evaluation)],
      };
    },
  };
}
