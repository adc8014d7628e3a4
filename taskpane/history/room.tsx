// History: a fit and its test, next week's plan, and a plan from a total. It loads at the first visit.
import { type ReactNode, useEffect } from "react";
import type { ProvedFit } from "../../src/history/fit/types.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import type { WorkerPool } from "../../src/jobs/pool.ts";
import type { Study } from "../../src/model/study.ts";
import { fitCautions } from "../../src/report/history/wording.ts";
import { buildPlan } from "../build/buildPlan.ts";
import { findHistoryKind, withSource } from "../state/sources.ts";
import type { LiveCells } from "../state/useCells.ts";
import type { Memory } from "../state/useRemembered.ts";
import { FitView } from "./fitView.tsx";
import { findFieldErrors, gatherInputs, suggestTarget } from "./inputs.ts";
import { typeFitted, withoutForecastErrors } from "./livePlan.ts";
import { TotalView } from "./totalView.tsx";
import { useFit } from "./useFit.ts";
import { useJob } from "./useJob.ts";
import type { ViewProps } from "./view.ts";
import type { News, OnVisit, Visit } from "./visit.ts";

export interface RoomProps {
  workbook: OpenWorkbook;
  pool: WorkerPool;
  memory: Memory;
  /** The cells of the plan that the rest of the pane shows, and what they come to. */
  live: LiveCells;
  study?: Study;
  visit: Visit;
  dark: boolean;
  onVisit: OnVisit;
  onBusy(isBusy: boolean): void;
  onLeave(news?: News): void;
}

export function HistoryRoom({
  workbook,
  pool,
  memory,
  live,
  study,
  visit,
  dark,
  onVisit,
  onBusy,
  onLeave,
}: RoomProps): ReactNode {
  const { remembered, update } = memory;
  const suggested = suggestTarget(study);
  const inputs = gatherInputs(remembered, suggested);
  const job = useJob();
  const fitting = useFit(workbook, pool, memory, inputs, job);
  useEffect(() => onBusy(job.isRunning), [onBusy, job.isRunning]);

  const addPlan: ViewProps["addPlan"] = async (sheet, steps) => {
    steps.write("Writing the plan");
    const [sheetName] = await workbook.addSheets([sheet]);
    update((now) => withSource(now, { kind: "template", sheetName }));
    return sheetName;
  };

  /** A planning sheet's inputs are the user's cells, so the fit goes into a copy of it. */
  async function apply(proved: ProvedFit): Promise<void> {
    const { source } = remembered;
    const cells = await live.refresh();
    const grid = cells.forecast?.value?.grid;
    const areActuals = grid !== undefined && findHistoryKind(grid) !== null;
    const fitted = typeFitted(areActuals ? withoutForecastErrors(proved.fit) : proved.fit);
    const doubts = fitCautions(proved);
    if (source?.kind !== "template") {
      update((now) => ({ inputs: { ...now.inputs, targetWait: inputs.targetWait, ...fitted } }));
      const lines = [
        "The fitted values are now among your inputs.",
        areActuals && "The forecast's errors are left out, since these calls are those that came.",
        !source && "Select your forecast, and press Use selection.",
        ...doubts,
      ];
      return onLeave({ text: lines.filter(Boolean).join(" "), isInDoubt: doubts.length > 0 });
    }
    const copy = await buildPlan(workbook, cells, remembered, { inputs: fitted, doubts });
    if (!copy) throw new Error(`The sheet '${source.sheetName}' needs mending first. Go back to see why.`);
    update((now) => withSource(now, copy));
    onLeave({ text: `'${copy.sheetName}' is a copy of '${source.sheetName}' with the fitted values.` });
  }

  const form = { memory, suggested, errors: findFieldErrors(inputs) };
  const shared = { form, inputs, job, visit, addPlan, onLeave: () => onLeave() };
  if (visit.for === "total") return <TotalView {...shared} />;
  const onTotal = (): void => {
    job.dismiss();
    onVisit({ for: "total" });
  };
  return <FitView {...shared} {...{ workbook, pool, fitting, dark, onTotal }} onApply={apply} />;
}
