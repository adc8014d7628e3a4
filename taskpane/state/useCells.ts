import { useCallback, useEffect, useRef, useState } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { messageOf } from "../messageOf.ts";
import { type Cells, readCells } from "./cells.ts";
import type { Remembered } from "./remembered.ts";

const EDIT_DELAY = 300;
// Reading a year of slots after every edit would slow the typing down, so larger ranges wait for a longer pause.
const CELLS_PER_MILLISECOND = 50;

export interface LiveCells {
  /** null until the forecast that is chosen now has been read. */
  cells: Cells | null;
  /** Why `cells` may be behind the workbook. */
  failure: string | null;
  refresh(): Promise<Cells>;
}

/** The cells that the pane works from, read again after each edit of the workbook. */
export function useCells(workbook: OpenWorkbook, { source, shiftTypes, bySlot }: Remembered): LiveCells {
  const [read, setRead] = useState<{ source: typeof source; cells: Cells } | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const latest = useRef(0);

  const refresh = useCallback(async (): Promise<Cells> => {
    const turn = ++latest.current;
    const cells = await readCells(workbook, { source, shiftTypes, bySlot });
    if (turn === latest.current) {
      setRead({ source, cells });
      setFailure(null);
    }
    return cells;
  }, [workbook, source, shiftTypes, bySlot]);

  useEffect(() => {
    if (!source) return;
    const follow = (): void => void refresh().catch((error) => setFailure(messageOf(error)));
    const size = source.kind === "range" ? source.area.rows * source.area.columns : 0;
    let timer: ReturnType<typeof setTimeout>;
    const stopListening = workbook.onEdit(() => {
      clearTimeout(timer);
      timer = setTimeout(follow, EDIT_DELAY + size / CELLS_PER_MILLISECOND);
    });
    follow();
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  }, [workbook, source, refresh]);

  return { cells: read?.source === source ? read.cells : null, failure, refresh };
}
