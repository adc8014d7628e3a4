import { CHOICE } from "../../input/options/choices.ts";
import { InputError } from "../../model/errors.ts";
import { asaColumn, hoursRemarks, measureColumns, planFacts, slotColumns } from "../columns.ts";
import { type Given, judgedStudy, type Prepared } from "./command.ts";
import { judgeWithoutProof } from "./judgement.ts";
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
    async execute(means) {
      const { pool, stage } = means;
      const evaluation = await pool.runCached(
        "evaluate",
        [study.scenario, staff, study.settings],
        stage("Checking", 0, 0.9),
      );
      const judged = await judgeWithoutProof({ study, subject: "own" }, { staff, predicted: evaluation }, means);
      return {
        rowsAre: "slots",
        columns: [...slotColumns(study, staff), ...measureColumns(evaluation), asaColumn(evaluation)],
        columnsBelow: judged.columnsBelow,
        facts: { ...planFacts(study, staff), judge: evaluation.judge, ...judged.facts },
        remarks: [
          ...hoursRemarks(study, staff, judged.facts),
          ...predictionRemarks(study, evaluation),
          ...judged.remarks,
        ],
      };
    },
  };
}
