import { InputError, type Candidate, isInputError, type Question as AnyQuestion } from "../../model/errors.ts";
import { kebabCase, listText, quoted, squashed, type Naming } from "../values/text.ts";

interface Declaration {
  label: string;
  help: string;
  /** Its values, where they are the same for every forecast. Others come with the forecast or the question. */
  values?: Candidate[];
  /** What to type for it, where no list could hold the answer. */
  typed?: string;
  /** It is about decoding a file, so a selection has no use for it. */
  fileOnly?: true;
}

const candidates = (labels: Record<string, string>): Candidate[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const TABLE = {
  sheet: { label: "Sheet", help: "The workbook's sheet, by name or by number from 1.", fileOnly: true },
  encoding: { label: "Encoding", help: "The text encoding, such as utf-8 or windows-1250.", fileOnly: true },
  separator: {
    label: "Separator",
    help: "What stands between the columns of a text file.",
    values: candidates({
      comma: "Comma",
      semicolon: "Semicolon",
      tab: "Tab",
      pipe: "Vertical bar",
      space: "Spaces",
      none: "One column",
    }),
    fileOnly: true,
  },
  layout: {
    label: "Layout",
    help: "Which way the slots run, and whether each column or row is a day.",
    values: candidates({
      down: "Slots down",
      across: "Slots across",
      "days-across": "One day per column",
      "days-down": "One day per row",
    }),
  },
  timeColumn: { label: "Times", help: "The column of slot times, by header or letter, or none." },
  dayColumn: { label: "Days", help: "The column of dates or day names, by header or letter, or none." },
  arrivalsColumn: { label: "Arrivals", help: "The column of arrivals, by header or letter. C+D adds two columns." },
  dailyVolume: {
    label: "Daily volume",
    help: "The arrivals in a day, where the forecast gives shares of it. Join one for each day with ';'. Or none.",
    typed: "the number of arrivals in a day",
  },
  handleTimeSheet: { label: "Sheet of handle times", help: "Another sheet that holds the handle times, or none." },
  handleTimeColumn: {
    label: "Handle times",
    help: "The column of handle times, or none. C+D adds talk and wrap-up, or weights two queues.",
  },
  staffColumn: { label: "Own staff", help: "The column of your own plan, in paid people, or none." },
  requiredColumn: { label: "People required", help: "The column of people that shifts must cover, or none." },
  handleTimeUnit: {
    label: "Handle time unit",
    help: "What the handle times count, and what one such as 3:50 means.",
    values: candidates({
      milliseconds: "Milliseconds",
      seconds: "Seconds",
      minutes: "Minutes",
      hours: "Hours",
      "mm:ss": "Minutes:seconds",
      "h:mm": "Hours:minutes",
    }),
  },
  handleTimePer: {
    label: "Handle times are",
    help: "Whether a handle time is the average for one arrival, or the total for its slot.",
    values: candidates({ arrival: "Averages for one arrival", slot: "Totals for each slot" }),
  },
  timesMark: {
    label: "Times mark",
    help: "Whether a slot's time is its start or its end.",
    values: candidates({ start: "The slot's start", end: "The slot's end" }),
  },
  decimal: {
    label: "Decimal mark",
    help: "The decimal mark of numbers kept as text. The other mark separates thousands.",
    values: candidates({ point: "Point (1,234.5)", comma: "Comma (1.234,5)" }),
  },
  dateOrder: {
    label: "Date order",
    help: "Whether 02/03/2026 is 2 March or 3 February.",
    values: candidates({ "day-first": "Day first", "month-first": "Month first" }),
  },
  gaps: {
    label: "Gaps",
    help: "Zero reads missing slots as no arrivals. Skip passes over missing whole days, and blank rows in a list without times.",
    values: candidates({ zero: "Read as no arrivals", skip: "Pass over" }),
  },
  only: {
    label: "Only",
    help: "Keeps the rows with one value in a column, such as queue=Sales. Join several with ';'.",
  },
  repeats: {
    label: "Repeated times",
    help: "Add sums the rows that share a time. Follow reads each repeat as the next day.",
    values: candidates({ add: "Add them up", follow: "Read as further days" }),
  },
} satisfies Record<string, Declaration>;

const columnOf = (label: string, content: string): Declaration => ({
  label,
  help: `The column of ${content}, by header or letter, or none.`,
});

/** What only a history can need. */
const HISTORY_TABLE = {
  historyKind: {
    label: "Kind of history",
    help: "Whether each row is an interval or a call.",
    values: candidates({ report: "Interval report", log: "Call log" }),
  },
  answeredColumn: columnOf("Answered", "calls answered or, in a log, of when each was answered"),
  inTimeColumn: columnOf("Answered in time", "calls answered within the target wait"),
  levelColumn: columnOf("Service level", "service levels"),
  abandonedColumn: columnOf("Abandoned", "calls abandoned, or of their share"),
  waitColumn: columnOf("Waits", "the speed of answer or, in a log, of each call's wait"),
  abandonTimeColumn: columnOf("Time to abandon", "how long callers waited before they gave up"),
  agentsColumn: columnOf("Agents", "agents on duty or their log-in time or, in a log, of who took each call"),
  endedColumn: columnOf("Ended", "when each call in a log ended"),
  outcomeColumn: columnOf("Outcome", "what became of each call in a log"),
  outcomes: {
    label: "Outcomes",
    help: "What a log's own outcomes mean: answered, abandoned or neither, as in Sale=answered. A cell such as D7 stands for its text, and * for the rest. Join several with ';'.",
  },
  waitUnit: { ...TABLE.handleTimeUnit, label: "Wait unit", help: "What a history's waits count." },
  queueAgents: {
    label: "Agents of the queues",
    help: "Whether queues that are added up list the same people, or each its own.",
    values: candidates({ shared: "The same people", separate: "Different people" }),
  },
} satisfies Record<string, Declaration>;

export type ChoiceKey = keyof typeof TABLE | keyof typeof HISTORY_TABLE;

/** Corrections to how a forecast or a history is read. One that is absent, "" or "auto" is left to the reader. */
export type ReadChoices = Partial<Record<ChoiceKey, string>>;

export interface Choice extends Declaration {
  key: ChoiceKey;
  /** With its dashes: "--arrivals-column". */
  flag: string;
}

const ALL_CHOICES: readonly Choice[] = Object.entries({ ...TABLE, ...HISTORY_TABLE }).map(([key, declaration]) => ({
  ...declaration,
  key: key as ChoiceKey,
  flag: `--${kebabCase(key)}`,
}));

const FORECAST_ONLY: ChoiceKey[] = ["dailyVolume", "handleTimeSheet", "staffColumn", "requiredColumn", "gaps"];

/** The corrections to the reading of a forecast, and of a history. */
export const CHOICES = ALL_CHOICES.filter(({ key }) => key in TABLE);
export const HISTORY_CHOICES = ALL_CHOICES.filter(({ key }) => !FORECAST_ONLY.includes(key));

export const CHOICE = Object.fromEntries(ALL_CHOICES.map((choice) => [choice.key, choice])) as Record<
  ChoiceKey,
  Choice
>;

export type Question = AnyQuestion<ChoiceKey>;

/** What stands in the way, and the choices that would settle it. */
export interface Problem {
  reason: string;
  questions: Question[];
}

/** A question on a choice with fixed values: all of them, or those named. */
export function questionOn(choice: ChoiceKey, ...values: string[]): Question {
  const all = CHOICE[choice].values ?? [];
  return { choice, candidates: all.filter(({ value }) => values.length === 0 || values.includes(value)) };
}

/** "Use --gaps zero (read as no arrivals)." An answer to any one of the questions is a way out. */
export function wayOut(questions: Question[], naming: Naming): string {
  const toType = questions.flatMap(({ choice }) => {
    const { flag, label, typed } = CHOICE[choice];
    const ways = {
      flag: `give ${typed} as ${flag}`,
      name: `give ${typed} as ${choice}`,
      label: `type ${typed} under ${label}`,
    };
    return typed ? ways[naming] : [];
  });
  const ways = questions
    .filter((question) => question.candidates.length > 0)
    .map(({ choice, candidates }) => {
      const { flag, label, values } = CHOICE[choice];
      if (naming === "label")
        return `set ${label} to ${listText(
          candidates.map((one) => quoted(one.label, 50)),
          "or",
        )}`;
      const typed = candidates.map((one) => {
        const value = /^[\w:=+.-]+$/.test(one.value) ? one.value : `"${quoted(one.value, 80).slice(1, -1)}"`;
        const isPlain = squashed(one.value).includes(squashed(one.label));
        const setting = naming === "flag" ? `${flag} ${value}` : `"${choice}=${quoted(one.value, 80).slice(1, -1)}"`;
        return `${setting}${isPlain ? "" : ` (${values ? one.label.toLowerCase() : one.label})`}`;
      });
      return `use ${listText(typed, "or", 6)}${naming === "name" ? " in options" : ""}`;
    });
  const sentence = [...toType, ...ways].join("; or ");
  return sentence && `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** A table that cannot be read until the user makes a choice. The pane offers a control for each question. */
export function choiceError(reason: string, questions: Question[], naming: Naming = "label"): InputError {
  const open = questions.filter(({ choice, candidates }) => candidates.length > 0 || CHOICE[choice].typed);
  return new InputError(`${reason} ${wayOut(open, naming)}`.trim(), { reason, questions: open });
}

/** What an error says stands in the way. Any but an `InputError` is a fault of ours, and goes on up. */
export function problemIn(error: unknown): Problem {
  if (!isInputError(error)) throw error;
  return { reason: error.reason, questions: error.questions as Question[] };
}

/** The same error, with its way out in flags or in the pane's labels. */
export function reworded(error: unknown, naming: Naming): InputError {
  const { reason, questions } = problemIn(error);
  return choiceError(reason, questions, naming);
}

/** The choices that were really made, with fixed values in their one spelling. */
export function checkChoices(choices: ReadChoices): ReadChoices {
  const made: ReadChoices = {};
  for (const { key, label, values } of ALL_CHOICES) {
    const typed = String(choices[key] ?? "").trim();
    if (typed === "" || typed === "auto") continue;
    made[key] = values ? values.find(({ value }) => squashed(value) === squashed(typed))?.value : typed;
    if (!made[key]) throw choiceError(`${label} cannot be ${quoted(typed)}.`, [questionOn(key)]);
  }
  return made;
}
