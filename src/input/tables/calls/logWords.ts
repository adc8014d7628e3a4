import { roleOf, saysAnswered, saysAnyOf, saysCount, saysEnd, wordsOf } from "../headerWords.ts";
import {
  saysAgent,
  saysGaveUp,
  saysGroup,
  saysLength,
  saysPerson,
  saysWait,
  workPartIn,
  type WorkPart,
} from "./words.ts";

export type Outcome = "answered" | "abandoned" | "neither";

const saysQueued = saysAnyOf("enqueue* queued (q|queue)_(start|entry|enter*|timestamp) enter*_queue");
const saysStart =
  saysAnyOf(`arriv* start* initiat* received offered created origination begin* calldate seg_start time_in$ entered eingang* *beginn
  debut inicio inizio llegada chegada entrada aankomst binnenkomst`);
const saysClock = saysAnyOf("when timestamp datetime zeitpunkt *zeit *datum tijdstip horodatage");
const saysPickUp = saysAnyOf(
  "connect connection pick*_up annahme* decroche reponse respuesta atendimento opgenomen (service|ser|talk)_start",
);
const saysOver = saysAnyOf(
  "ended disconnect* hang*_up hung_up terminat* finished released seg_stop closed left *ende beendet (service|ser)_exit",
);
const saysAside = saysAnyOf(
  "id ivr vru max* longest bill_time cost* park* consult* conference* transfer* dial_time schedul* update* last",
);
const saysMenu = saysAnyOf("ivr vru pre_queue");
/** The time with an agent, from the answer to the end. */
export const saysAgentTime = saysAnyOf("^agent_(time|seconds|duration)$");
const saysRing = saysAnyOf("ring* alert* klingel* sonnerie timbr*");
const saysBareLength = saysAnyOf(
  "duration* *dauer duree duracion duracao durata *duur length (call|total)_time minutes",
);

export const saysOutcome =
  saysAnyOf(`outcome status result* disposition state event reason ergebnis ausgang statut issue etat estado
  situacao esito stato uitkomst resultaat utfall wynik статус результат`);
export const saysDirection = saysAnyOf("direction richtung anrufart sens direccion sentido direzione richting");
/** A type may be the direction, or what the call was about. */
export const saysType = saysAnyOf("type method *typ tipo");
export const saysChannel = saysAnyOf("media channel kanal canal");
const saysLine = saysAnyOf(
  "queue* skill* *split csq campaign* warteschlange *gruppe file cola fila coda wachtrij ko kolejka очередь",
);
export const saysQueue = (header: string): boolean => (saysLine(header) || saysGroup(header)) && !saysPerson(header);
export const saysCallId = saysAnyOf("(call|contact|conversation|session|interaction)_id unique_id linked_id ucid");
export const namesAgent = (header: string): boolean =>
  saysAgent(header) &&
  !saysGroup(header) &&
  !saysLength(header) &&
  !saysAnyOf("count attempts status state hierarchy")(header);

/** What a column of times or timestamps marks. Of those that may be the arrival, the earlier in this list is likelier. */
export const ARRIVAL_MARKS = ["queued", "start", "clock"] as const;
export type Mark = (typeof ARRIVAL_MARKS)[number] | "answered" | "ended";

export function markIn(header: string): Mark | undefined {
  const part = workPartIn(header);
  if (saysAside(header) || part === "wrapUp" || part === "hold" || /dequeue/i.test(header)) return undefined;
  if (saysOver(header) || saysEnd(header))
    return /queue|ring/i.test(header) || /^time to/i.test(header) ? undefined : "ended";
  if (saysGaveUp(header)) return undefined;
  if (saysAnswered(header) || saysPickUp(header)) return /system/i.test(header) ? undefined : "answered";
  if (saysQueued(header)) return "queued";
  if (saysRing(header) || part) return undefined;
  if (saysStart(header)) return "start";
  const role = roleOf(header);
  return !saysWait(header) &&
    !saysBareLength(header.replace(/call.?time/i, "")) &&
    (role === "time" || role === "day" || saysClock(header))
    ? "clock"
    : undefined;
}

/** What a column of lengths of time measures. A bare `duration` may or may not take in the wait. */
export type Span = "menu" | "wait" | "ring" | "abandonWait" | WorkPart | "duration";

export function spanIn(header: string): Span | undefined {
  if (saysMenu(header) && (saysLength(header) || /queue$/i.test(header))) return "menu";
  if (saysAgentTime(header)) return "talk";
  if (saysAside(header) || saysCount(header) || /\bholds\b/i.test(header)) return undefined;
  if (saysGaveUp(header))
    return saysLength(header) || saysWait(header) || /after/i.test(header) ? "abandonWait" : undefined;
  if (saysWait(header) || /^total queue$|answer(ed)? (time|after|in)/.test(wordsOf(header))) return "wait";
  return workPartIn(header) ?? (saysRing(header) ? "ring" : saysBareLength(header) ? "duration" : undefined);
}

const saysElsewhere =
  saysAnyOf(`voice_mail vm mailbox anrufbeantworter messagerie buzon segreteria ivr vru self_service phantom overflow*
  *flow busy besetzt occupe ocupado blocked rejected failed error closed (after|out_of|outside)_(business_)?hours call_back* ruckruf
  forwarded redirected diverted dequeued time_out exitwith* exitempty test spam machine`);
const saysHungUp =
  saysAnyOf(`hang hang_up hung_up no_answer not_(handled|connected|served) unhandled unserved gave_up dropped cancel*
  reneged nicht_(angenommen|beantwortet) unbeantwortet non_(decroche|repondu|traite|rispost*)* perdu manque raccroche colg* desist*
  niet_(beantwoord|opgenomen) onbeantwoord obesvar* ubesvar* nieodebran*`);
const saysServed =
  saysAnyOf(`agent served serviced complete* success* ok talked resolved transferred repondu* decroche* traite* gestit*
  bearbeitet bedient afgehandeld opgenomen odebran* отвечен* принят*`);

/** What an outcome's wording means, where it leaves no doubt. */
export function outcomeIn(text: string): Outcome | undefined {
  if (saysElsewhere(text)) return "neither";
  // "Agent hung up" ends a call that was answered, and "Caller hung up" may do.
  if (/(agent|caller|customer).?(hung|hang|disconn)/i.test(text)) return undefined;
  if (saysGaveUp(text) || saysHungUp(text)) return /on.hold/i.test(text) ? "answered" : "abandoned";
  if (/^(no|not|non|nicht|niet|sin|sem) /.test(wordsOf(text))) return undefined;
  return saysAnswered(text) || saysServed(text) ? "answered" : undefined;
}

export const saysInbound = saysAnyOf("in inbound incoming ib acd eingehend* entrant* entrada inkom* входящ*");
export const saysNotInbound =
  saysAnyOf(`outbound outgoing out ob outdial manual preview predictive dialer dialler intern(al|e|o|a)? intercom call_back
  ausgehend* sortant* salient* saida uscita uitgaand* utgaende wychodz* исходящ*`);
export const saysVoice = saysAnyOf("voice call phone* telefon* telephon*");

/** A cell that says yes or no. undefined for any other. */
export function flagIn(text: string): boolean | undefined {
  if (/^(1|y|yes|true|t|x|j|ja|oui|s[ií]|sim|wahr|vrai)$/i.test(text)) return true;
  return /^(|-|0|n|no|false|f|nein|non|n[aã]o|nee|falsch|faux)$/i.test(text) ? false : undefined;
}

/** What logs put where no agent took the call. */
export const isNobody = (text: string): boolean =>
  /^\W*(|0|-1|n\/?a|null|none|nobody|unknown|unassigned|system|ivr|no.?(agent|server|one))\W*$/i.test(text) &&
  !/[^ -~–—]/.test(text);
