import type { Grid } from "../../model/grid.ts";

/** A grid with what its file says about it. A selection is one with none of this. */
export interface FileGrid extends Grid {
  /** All the sheets of the workbook. */
  sheetNames?: string[];
  /** The workbook's other sheets, one of which may hold the handle times. */
  otherSheets?: FileGrid[];
  /** The character between the columns of a text file. */
  separator?: string;
  /** Of a long text file that is read in pieces, the rows after these. */
  rest?: () => Iterable<Grid>;
  /** What was assumed in decoding it, for the reading. */
  notes?: string[];
}
