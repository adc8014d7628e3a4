import { useRef, useState } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import type { HistoryReading } from "../../src/input/history/historyTypes.ts";
import { readFitRequest } from "../../src/input/history/requests.ts";
import type { ReadChoices } from "../../src/input/options/choices.ts";
import { fitOnPool } from "../../src/jobs/history.ts";
import type { WorkerPool } from "../../src/jobs/pool.ts";
import { InputError, isInputError } from "../../src/model/errors.ts";
import { type FitReport, fitSheets } from "../../src/report/history/fitSheet.ts";
import { messageOf } from "../messageOf.ts";
import type { Writing } from "../result/writing.ts";
import { type Place, placeText } from "../state/places.ts";
import type { Memory } from "../state/useRemembered.ts";
import { fingerprintFit, type RoomInputs } from "./inputs.ts";
import { changeHistory } from "./stored.ts";
import { type HistoryTable, readTableAgain } from "./table.ts";
import type { Job, Steps } from "./useJob.ts";

/** A longer table takes too long to read again only to see whether it has changed. */
const MOST_ROWS_CHECKED = 20_000;

export type GetTable = (steps: Steps) => Promise<HistoryTable>;

export interface FitResult extends FitReport {
  history: HistoryReading["history"];
  source: string;
  fingerprint: string | undefined;
  writing: Writing;
}

export interface Fitting {
  /** How the history's cells were understood, or why they were not. */
  read: { reading?: HistoryReading; problem?: InputError } | null;
  result: FitResult | null;
  isStale: boolean;
  /** Reads a table, and with `fits` goes on to its Fit sheet. Corrections stay only with the table that they were made for. */
  open(getTable: GetTable, options: { fits: boolean; choices?: ReadChoices }): void;
  fitAgain(): void;
  correct(choices: ReadChoices): void;
  writeAgain(): void;
  /** Rejects if the cells are no longer those that were fitted. */
  checkUnchanged(steps: Steps): Promise<void>;
}

const corner = (place?: Place | null): string =>
  JSON.stringify([place?.sheetName, place?.area.row, place?.area.column]);

export function useFit(
  workbook: OpenWorkbook,
  pool: WorkerPool,
  memory: Memory,
  inputs: RoomInputs,
  job: Job,
): Fitting {
  const stored = memory.remembered.history;
  const [read, setRead] = useState<Fitting["read"]>(null);
  const [result, setResult] = useState<FitResult | null>(null);
  const table = useRef<HistoryTable | null>(null);

  async function understand(
    { grid, warnings }: HistoryTable,
    choices: ReadChoices,
    steps: Steps,
  ): Promise<HistoryReading | null> {
    try {
      const found = await pool.run(
        "readHistory",
        [grid, { choices, inputs }, "label"],
        steps.stage("Reading the history"),
      );
      const reading = { ...found, warnings: [...warnings, ...found.warnings] };
      setRead({ reading });
      return reading;
    } catch (error) {
      if (!isInputError(error)) throw error;
      setRead({ problem: error });
      return null;
    }
  }

  async function write(fitted: Omit<FitResult, "writing">, steps: Steps): Promise<void> {
    steps.write("Writing the sheets");
    setResult({ ...fitted, writing: { kind: "writing" } });
    const writing = await workbook.addSheets(fitSheets(fitted)).then(
      (names): Writing => ({ kind: "written", names }),
      (error): Writing => ({ kind: "refused", message: messageOf(error) }),
    );
    setResult({ ...fitted, writing });
  }

  const open: Fitting["open"] = (getTable, { fits, choices: given }) =>
    job.start(async (steps) => {
      const taken = await getTable(steps);
      steps.signal.throwIfAborted();
      const { place } = (table.current = taken);
      const isSame = corner(place) === corner(stored?.place);
      const choices = (isSame ? stored?.choices : given) ?? {};
      memory.update((now) => changeHistory(now, { place, choices }));
      setRead(null);
      setResult(null);
      const found = await understand(taken, choices, steps);
      if (!found || !fits) return;
      const { history, reading, warnings } = found;
      const proved = await fitOnPool(
        history,
        readFitRequest(inputs, "label"),
        pool,
        steps.stage("Fitting and testing"),
      );
      const fingerprint = fingerprintFit(history, inputs, choices);
      await write({ proved, history, reading, warnings, source: placeText(place), fingerprint }, steps);
    });

  const readAgain: GetTable = ({ stage }) => readTableAgain(workbook, stored!.place!, stage("Reading the sheet"));

  return {
    read,
    result,
    isStale: result !== null && result.fingerprint !== fingerprintFit(result.history, inputs, stored?.choices),
    open,
    fitAgain: () => open(readAgain, { fits: true }),
    correct(choices) {
      memory.update((now) => changeHistory(now, { choices }));
      job.start(async (steps) => void (await understand((table.current ??= await readAgain(steps)), choices, steps)));
    },
    writeAgain: () => job.start((steps) => write(result!, steps)),
    async checkUnchanged(steps) {
      const { values } = table.current!.grid;
      if (values.length > MOST_ROWS_CHECKED) return;
      const now = await readAgain(steps);
      if (JSON.stringify(now.grid.values) === JSON.stringify(values)) return;
      setResult((shown) => shown && { ...shown, fingerprint: "changed" });
      throw new InputError("The history has changed since it was fitted. Fit it again first.");
    },
  };
}
