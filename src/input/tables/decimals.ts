import { choiceError, questionOn } from "../options/choices.ts";
import { isAmbiguousNumber, numberWith, type DecimalMark } from "../values/numbers.ts";
import { quoted } from "../values/text.ts";
import { usedHeaders, type Table } from "./table.ts";
import type { FileGrid } from "./fileGrid.ts";

export type Place = [row: number, column: number];

/** The mark that cells such as 42.5 or 1.234,5 prove, or undefined where they prove none or both. */
function provenMark({ view }: Table, places: Place[]): DecimalMark | "both" | undefined {
  const marks = new Set<DecimalMark>();
  for (const [row, column] of places) {
    const value = view.value(row, column);
    if (typeof value !== "string") continue;
    const text = value.replace(/\s*%$/, "");
    const [point, comma] = [numberWith(text, "point"), numberWith(text, "comma")];
    if ((point === null) !== (comma === null)) marks.add(point === null ? "comma" : "point");
  }
  return marks.size > 1 ? "both" : [...marks][0];
}

/** The one mark, if any, under which doubtful numbers join up with the plain ones beside them: 987, then 1,050. */
function smoothMark({ view }: Table, places: Place[]): DecimalMark | undefined {
  const values = places
    .map(([row, column]) => view.value(row, column))
    .filter((value) => numberWith(value, "point") || numberWith(value, "comma"));
  const joins = values
    .slice(1)
    .map((value, index) => [values[index], value])
    .filter(([one, other]) => isAmbiguousNumber(one) !== isAmbiguousNumber(other));
  const isSmooth = (mark: DecimalMark): boolean => {
    const jumps = joins.map(([one, other]) =>
      Math.abs(Math.log((numberWith(one, mark) ?? 0) / (numberWith(other, mark) ?? 0))),
    );
    return jumps.length > 0 && jumps.filter((jump) => jump < Math.log(4)).length >= 0.75 * jumps.length;
  };
  return (["point", "comma"] as const).find(isSmooth);
}

/** The decimal mark of some cells, and a note for the reading where one such as 1,234 depended on it. */
export function decimalMarkOf(table: Table, places: Place[]): { mark: DecimalMark; note?: string } {
  const { view, sample, time } = table;
  const doubtful = places.find(([row, column]) => isAmbiguousNumber(view.value(row, column)));
  const own = provenMark(table, places);
  if (!doubtful) return { mark: own === "comma" ? own : "point" };
  const text = view.text(...doubtful);
  const { separator } = view.grid as FileGrid;
  if (own === "point" && text.includes(".")) return { mark: own };
  const others = usedHeaders(table).flatMap(({ column }) =>
    column === time?.column ? [] : sample.map((row): Place => [row, column]),
  );
  const proven = own ?? smoothMark(table, places) ?? provenMark(table, others);
  const mark = proven ?? (text.includes(".") && separator !== ";" ? "point" : "both");
  if (mark === "both") {
    const readings = (["point", "comma"] as const).map((one) => numberWith(text, one)).join(" or ");
    throw choiceError(`${view.address(...doubtful)} is ${quoted(text)}, which could be ${readings}.`, [
      questionOn("decimal"),
    ]);
  }
  return { mark, note: `${text} read as ${numberWith(text, mark)}` };
}
