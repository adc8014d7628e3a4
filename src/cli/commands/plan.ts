import { hasLevelToPrice } from "../../input/study/targetInputs.ts";
import { evaluateOnPool } from "../../jobs/plan.ts";
import type { RunOptions } from "../../jobs/pool.ts";
import { together } from "../../jobs/together.ts";
import type { Evaluation } from "../../model/measures.ts";
import { partOf } from "../../model/progress.ts";
import type { PriceOf } from "../../model/settings.ts";
import { decimalColumn, hoursRemarks, measureColumn, planFacts, slotColumns } from "../columns.ts";
import type { OutputColumn } from "../output.ts";
import { type Given, plannedStaff, type Prepared, targetedStudy } from "./command.ts";
import { judgeWithoutProof } from "./judgement.ts";
import { predictionRemarks } from "./prediction.ts";

/** STAFF, with its TPOD and both kinds of MPS. */
export function plan(given: Given): Prepared {
  const study = targetedStudy(given);
  const { scenario, serviceLevel, settings } = study;
  // Programs always get both prices, which are empty for caps alone. A table shows the one asked for, if any was.
  const priceColumn = (priceOf: PriceOf, column: OutputColumn): OutputColumn => {
    if (!hasLevelToPrice(study)) return { name: column.name, values: column.values.map(() => null) };
    return given.flags.priceOf && priceOf !== settings.priceOf ? { ...column, title: undefined } : column;
  };
  return {
    reading: study.reading,
    warnings: study.warnings,
    compared: { study, subject: "plan" },
    async execute(means) {
      const { pool, stage } = means;
      const planAndJudge = async ({ signal, onProgress }: RunOptions): Promise<[number[], Evaluation]> => {
        const staff = await plannedStaff(study, pool, { signal, onProgress: partOf(onProgress, 0, 0.9) });
        const judging = { signal, onProgress: partOf(onProgress, 0.9, 1) };
        return [staff, await evaluateOnPool(scenario, staff, settings, pool, judging)];
      };
      const price = (priceOf: PriceOf) => (options: RunOptions) =>
        pool.run("price", [scenario, serviceLevel, { ...settings, priceOf }], options);
      const [[staff, evaluation], ofLevel, ofWait] = await together(
        [planAndJudge, price("level"), price("wait")],
        stage("Planning", 0, 0.9),
      );
      const judged = await judgeWithoutProof({ study, subject: "plan" }, { staff, predicted: evaluation }, means);
      return {
        rowsAre: "slots",
        columns: [
          ...slotColumns(study, staff),
          measureColumn("tpod", evaluation),
          priceColumn("level", decimalColumn("mps_level", "Staff for +1 point", ofLevel, 3)),
          priceColumn("wait", decimalColumn("mps_wait", "Staff for -1 s", ofWait, 4)),
          measureColumn("serviceLevel", evaluation),
        ],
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
