import type { Calendar } from "../../model/calendar.ts";
import type { ChoiceKey, Problem, Question } from "../options/choices.ts";
import type { Duration, Unit } from "../values/durations.ts";

/** How a forecast's slots lie in time, as far as its source says. */
export interface Slots {
  count: number;
  /** null where the times do not tell. */
  slotSeconds: number | null;
  /** null without times. */
  calendar: Calendar | null;
  /** The first slot of each day or column. */
  dayStarts: number[];
  /** Without times: the names of the days in `dayStarts`, or none. */
  dayNames: string[];
  /** With times: whether nights lie between the days. */
  daysApart: boolean;
}

export interface HandleTimes {
  /** One per slot; 0 only where nobody arrives. */
  seconds: number[];
  /** How they were written, or `unit` where a header or the user settled what they count. */
  form: Duration["form"];
  /** What a table's plain numbers were taken to count, and whether the user has vouched for their size. */
  unit?: { name?: Unit; isChosen: boolean };
  /** Where they stand, for messages: "'AHT'". */
  source: string;
}

export interface HandleTimeProblem extends Problem {
  /** The mean handle time, in seconds, that each unit on offer would give. */
  meanByUnit?: Record<string, number>;
}

/** A choice as the reader or the user made it, and what else it could be. */
export interface Control extends Question {
  chosen: string;
}

/** A forecast as it was read, before any other input. Lists have one value per slot, in time order. */
export interface Forecast {
  slots: Slots;
  /** null only where the table has a `required` column and no arrivals. */
  arrivals: number[] | null;
  /** Where a slot's arrivals stand, for messages: "B5". */
  nameCell(slot: number): string;
  /** The arrivals' header says that they are an hourly rate. */
  hourlyRate: boolean;
  handleTime: HandleTimes | null;
  /** Why there are no handle times. It matters only if none is given as an input. */
  handleTimeProblem: HandleTimeProblem | null;
  staff: number[] | null;
  required: number[] | null;
  /** One line on how it was understood: its parts, joined by "; ". */
  reading: string;
  readingParts: { slots: string; arrivals: string; handleTime: string; rest: string };
  warnings: string[];
  /** The choices that bear on this table, in the order of CHOICES. */
  controls: Partial<Record<ChoiceKey, Control>>;
}
