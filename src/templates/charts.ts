import type { Area, Chart, Series } from "../report/sheet.ts";
import { FORMATS, SERIES_COLORS } from "../report/theme.ts";
import type { Frame } from "./frame.ts";
import { LABELS } from "./labels.ts";

interface Charted extends Record<
  "categories" | "need" | "cover" | "roster" | "level" | "rosterLevel" | "target",
  Area
> {
  kind: Chart["kind"];
  staffTitle: string;
  levelTitle: string;
}

/** One chart of staff against the need, and one of the service level against the target. */
export function addCharts({ builder, chartPlaces }: Frame, charted: Charted): void {
  const { kind, categories } = charted;
  // A line is drawn last and dashed, so that it shows where another matches it. A column comes first, in a pale colour.
  const against = (name: string, values: Area, shifts: Area, roster: Area): Series[] => {
    const judged = [
      { name: "Shifts", values: shifts, color: SERIES_COLORS.shifts },
      { name: LABELS.roster, values: roster, color: SERIES_COLORS.own },
    ];
    return kind === "line"
      ? [...judged, { name, values, color: SERIES_COLORS.target, dashed: true }]
      : [{ name, values, color: SERIES_COLORS.arrivals }, ...judged];
  };
  builder.chart({
    kind,
    title: charted.staffTitle,
    categories,
    series: against("Need", charted.need, charted.cover, charted.roster),
    yFormat: FORMATS.whole,
    yMin: 0,
    place: chartPlaces[0],
  });
  builder.chart({
    kind,
    title: charted.levelTitle,
    categories,
    series: against("Target", charted.target, charted.level, charted.rosterLevel),
    yFormat: FORMATS.wholePercent,
    yMax: 1,
    place: chartPlaces[1],
  });
}
