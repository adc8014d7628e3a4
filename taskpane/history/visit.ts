import type { ReadChoices } from "../../src/input/options/choices.ts";
import type { Grid } from "../../src/model/grid.ts";
import type { Place } from "../state/places.ts";

/** Why the user came to History. */
export type Visit =
  | { for: "history" | "total" }
  | {
      for: "table";
      /** Its cells, where they have just been read. */
      table: { grid: Grid } | { place: Place };
      choices?: ReadChoices;
      fitsAtOnce?: boolean;
    };

export type OnVisit = (visit: Visit) => void;

/** What a visit changed, for the rest of the pane to show. */
export interface News {
  text: string;
  isInDoubt?: boolean;
}

/** For a history that was selected as a forecast. */
export const OFFERS = {
  log: "This is a call log, with a row for each call. TTGA can fit itself to it, and forecast from it.",
  report: "This looks like a report of past days. TTGA can fit itself to it, and forecast the days to come.",
};
