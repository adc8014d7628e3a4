import { choiceError, type Question, type ReadChoices } from "../../options/choices.ts";
import { columnText } from "../../tables/table.ts";
import type { View } from "../../tables/view.ts";
import type { Moment } from "../../values/moments.ts";
import { squashed } from "../../values/text.ts";
import type { Gauge } from "./callTimes.ts";
import type { LogColumns } from "./logColumns.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";
import { flagIn, isNobody, outcomeIn, saysNotInbound, saysVoice, type Outcome } from "../../tables/calls/logWords.ts";

/** Why a row is no call to the queue, in the words of the warning that counts them. */
export const LEFT_OUT = {
  outbound: "outbound or internal",
  channel: "not by phone",
  neither: "neither answered nor abandoned in the queue (voicemail, menus, overflow)",
  unknown: "with an unknown outcome",
  unreadable: "with a time that cannot be read",
  closed: "unanswered outside the hours in which any call was answered",
} as const;
export type Fate = "answered" | "abandoned" | keyof typeof LEFT_OUT;

const OUTCOMES: Outcome[] = ["answered", "abandoned", "neither"];
const REMEMBERED = 5000;

/** A log repeats a few wordings a great many times. */
function remembering<Meaning>(
  column: number,
  find: (text: string, cell: string) => Meaning,
): (view: View, row: number) => Meaning {
  const known = new Map<unknown, Meaning>();
  return (view, row) => {
    const value = view.value(row, column);
    if (known.has(value)) return known.get(value) as Meaning;
    const meaning = find(value === 0 ? "" : view.text(row, column), view.address(row, column));
    if (known.size < REMEMBERED) known.set(value, meaning);
    return meaning;
  };
}

function parseOutcomes({ outcomes }: ReadChoices): Map<string, Outcome> {
  const pairs = (outcomes?.split(";") ?? []).filter((pair) => pair.trim() !== "");
  return new Map(
    pairs.map((pair) => {
      const at = pair.lastIndexOf("=");
      const outcome = OUTCOMES.find((one) => one === squashed(pair.slice(at + 1)));
      if (at < 1 || !outcome)
        throw choiceError("Write each outcome like Sale=answered, Dropped=abandoned or Test=neither.", []);
      return [squashed(pair.slice(0, at)), outcome];
    }),
  );
}

/** An outcome is named by its cell and never by its text, which may hold a name. */
export const outcomeQuestion = (cell: string, { outcomes }: ReadChoices): Question => ({
  choice: "outcomes",
  candidates: OUTCOMES.map((outcome) => ({
    value: `${outcomes ? `${outcomes};` : ""}${cell}=${outcome}`,
    label: `${cell}=${outcome}`,
  })),
});

export interface Fates {
  read(view: View, row: number, arrival: Moment): Fate;
  /** For the reading. undefined where the log does not tell, and every call counts as answered. */
  origin?: string;
}

/** Settles how to tell what became of each call. `signs` are lengths of time that only an answered call has. */
export function chooseFates(
  table: LogTable,
  columns: LogColumns,
  choices: ReadChoices,
  signs: { toAnswer?: Gauge; work?: Gauge },
): Fates {
  const { outcome, answeredFlag, abandonedFlag, agent, queue, channel } = columns;
  const given = parseOutcomes(choices);
  const filled = (column: number | undefined): ((view: View, row: number) => boolean) | undefined =>
    column === undefined ? undefined : remembering(column, (text) => !isNobody(text));
  const [hasAgent, hasQueue] = [filled(agent), filled(queue)];
  const { toAnswer, work } = signs;
  const wasTaken = (view: View, row: number, arrival: Moment): boolean | undefined => {
    if (toAnswer) return toAnswer.read(view, row, arrival) !== null;
    return work ? (work.read(view, row, arrival) ?? 0) !== 0 : hasAgent?.(view, row);
  };
  const sign = toAnswer?.origin ?? work?.origin ?? (agent === undefined ? undefined : columnText(table, [agent]));
  const [saysYes, saysLost] = [answeredFlag, abandonedFlag].map((column) =>
    column === undefined ? undefined : remembering(column, flagIn),
  );
  const wording =
    outcome === undefined || (saysLost && !choices.outcomeColumn && (saysYes ?? sign))
      ? undefined
      : remembering(outcome, (text, cell) => {
          const chosen = given.get(squashed(text)) ?? given.get(squashed(cell));
          return { chosen, meaning: chosen ?? outcomeIn(text) ?? given.get("*") };
        });
  // Where agents pick the wording, as with "Sale" or "Callback", it says nothing of whether they took the call.
  const taken = table.sample.filter((row) =>
    wasTaken(table.view, row, table.readMoment(table.view.value(row, table.arrived)) ?? {}),
  );
  const areWrapCodes = taken.filter((row) => wording && !wording(table.view, row).meaning).length > taken.length / 5;
  // Of codes such as 1 and 2, the only one that no agent's call has can mean nothing else.
  const untaken = table.sample.filter((row) => !taken.includes(row));
  const codes = new Set(outcome === undefined ? [] : untaken.map((row) => table.view.text(row, outcome)));
  const [lostCode] = areWrapCodes && codes.size === 1 ? [...codes].filter((code) => /^\d+$/.test(code)) : [];
  const directions = columns.directions.map((column) => remembering(column, saysNotInbound));
  const isVoice =
    channel === undefined
      ? undefined
      : remembering(channel, (text) => text === "" || (saysVoice(text) && !/back/i.test(text)));

  const read: Fates["read"] = (view, row, arrival) => {
    if (directions.some((isOther) => isOther(view, row))) return "outbound";
    if (isVoice && !isVoice(view, row)) return "channel";
    if (saysLost?.(view, row)) return "abandoned";
    if (saysYes?.(view, row)) return "answered";
    if (wording) {
      const { chosen, meaning } = wording(view, row);
      if (!chosen && areWrapCodes && wasTaken(view, row, arrival)) return "answered";
      const isLostCode = !meaning && outcome !== undefined && view.text(row, outcome) === lostCode;
      if (!isLostCode && (meaning ?? !saysYes)) return meaning ?? (saysLost ? "answered" : "unknown");
    }
    if (!saysYes && (wasTaken(view, row, arrival) ?? true)) return "answered";
    return saysLost || hasQueue?.(view, row) === false ? "neither" : "abandoned";
  };
  const named = [wording && outcome, answeredFlag, abandonedFlag].flatMap((column) =>
    column === undefined ? [] : columnText(table, [column]),
  );
  const isImplied = sign !== undefined && (areWrapCodes || !(wording ?? saysYes));
  const origins = [...named, ...(isImplied ? [`whether a call has ${sign.replace(/ \([^()']*\)/g, "")}`] : [])];
  return { read, origin: origins.length > 0 ? origins.join(" and ") : undefined };
}
