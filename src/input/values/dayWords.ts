import { folded } from "./text.ts";

const LANGUAGES = ["en", "de", "fr", "es", "pt", "it", "nl", "sv", "da", "nb", "fi", "pl", "cs", "ro", "tr", "ru"];

const wordOf = (name: string): string => folded(name).replace(/\.$|[- ]feira$/, "");

/** A language's names for `dates`, long and short, each with its place in the list. */
function namesIn(language: string, part: "weekday" | "month", dates: number[]): Map<string, number> {
  const names = new Map<string, number>();
  for (const width of ["long", "short"]) {
    const format = new Intl.DateTimeFormat(language, { [part]: width, timeZone: "UTC" });
    dates.forEach((date, index) => {
      const name = wordOf(format.format(date));
      const shortened = language === "en" ? [name.slice(0, 4), name.slice(0, 5)] : [];
      if (language === "en" && part === "weekday") shortened.push(name.slice(0, 2));
      for (const word of [name, ...shortened]) names.set(word, index);
    });
  }
  return names;
}

let vocabulary: { weekdays: Map<string, number>[]; months: Map<string, number>[] } | undefined;

function words(): NonNullable<typeof vocabulary> {
  // 1 January 2024 was a Monday.
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day));
  const year = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  return (vocabulary ??= {
    weekdays: LANGUAGES.map((language) => namesIn(language, "weekday", week)),
    months: LANGUAGES.map((language) => namesIn(language, "month", year)),
  });
}

/** From 0 for Monday. Short names mean different days in different languages, so one language must know them all. */
export function weekdayNumbers(names: string[]): number[] | null {
  const keys = names.map(wordOf);
  const language = words().weekdays.find((known) => keys.every((key) => known.has(key)));
  return language ? keys.map((key) => language.get(key) ?? 0) : null;
}

/** From 1 for January. */
export function monthNumber(name: string): number | null {
  const key = wordOf(name);
  const index = words()
    .months.find((known) => known.has(key))
    ?.get(key);
  return index === undefined ? null : index + 1;
}
