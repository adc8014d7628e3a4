import { readFileSync } from "node:fs";
import { CATALOGUE, FUNCTION_NAMES, type FunctionName, NAMESPACE } from "../../functions/catalogue.ts";
import { CELL_CHOICES } from "../input/cells/historyCells.ts";
import { HISTORY_OPTIONS, type HistoryOption } from "../input/options/historyOptions.ts";
import { defaultText, NAMED_OPTIONS, type Option } from "../input/options/options.ts";

export const REFERENCE_FILE = "docs/reference.md";

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function functionPart(name: FunctionName): string {
  const { description, parameters } = CATALOGUE[name];
  const names = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const rows = parameters.map((parameter) => [`\`${parameter.name}\``, parameter.description]);
  return [description, `\`${NAMESPACE}.${name}(${names.join(", ")})\``, table(["Argument", "Meaning"], rows)].join(
    "\n\n",
  );
}

function valuesOf({ type, values, min = 0, max = 0, lifted }: Option | HistoryOption): string {
  if (type === "date" || type === "dates") return type === "date" ? "A date" : "Dates";
  if (type === "minutes") return `Up to ${(max / 60).toLocaleString("en-GB")} min`;
  if (values) return values.map(({ value }) => `\`${value}\``).join(", ");
  const text = (bound: number): string =>
    bound.toLocaleString("en-GB", { style: type === "share" ? "percent" : "decimal" });
  return `${text(min)} to ${text(max)}${type === "duration" ? " s" : ""}${lifted !== undefined ? ", or `none`" : ""}`;
}

function optionsPart(): string {
  const rows = NAMED_OPTIONS.map((option) => [
    `\`${option.name}\``,
    valuesOf(option),
    option.blank ?? `\`${defaultText(option)}\``,
    option.argument ? `${option.help} It is used where the argument of that name is blank.` : option.help,
  ]);
  return table(["Option", "Values", "Default", "Meaning"], rows);
}

function historyPart(): string {
  const rows = HISTORY_OPTIONS.filter(({ argument }) => !argument).map((option) => [
    `\`${option.name}\``,
    option.uses.map((use) => use.toUpperCase()).join(", "),
    valuesOf(option),
    option.blank ?? `\`${defaultText(option)}\``,
    option.help,
  ]);
  const corrections = CELL_CHOICES.map(({ key }) => `\`${key}\``).join(", ");
  return `${table(["Option", "For", "Values", "Default", "Meaning"], rows)}\n\nThe corrections are ${corrections}.`;
}

/** The reference page, with each part between `<!-- NAME -->` and `<!-- end -->` written afresh from the tables. */
export function reference(): string {
  const parts = new Map<string, string>(FUNCTION_NAMES.map((name) => [name, functionPart(name)]));
  parts.set("OPTIONS", optionsPart()).set("HISTORY", historyPart());
  return readFileSync(REFERENCE_FILE, "utf8").replace(
    /<!-- ([A-Z]+) -->.*?<!-- end -->/gs,
    (_, name: string) => `<!-- ${name} -->\n\n${parts.get(name)}\n\n<!-- end -->`,
  );
}
