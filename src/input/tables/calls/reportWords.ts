import {
  roleOf,
  saysAnswered,
  saysAnyOf,
  saysAverage,
  saysCount,
  saysRequired,
  saysRunningTotal,
  saysStaff,
  saysSum,
  wordsOf,
} from "../headerWords.ts";
import { parseDuration } from "../../values/durations.ts";
import { folded } from "../../values/text.ts";
import { saysGaveUp, saysLength, saysOutbound, saysWait, workPartIn, type WorkPart } from "./words.ts";

/** What a report's column holds. Only its figures tell whether `timely` is a count or a share. */
export type Topic =
  "offered" | "answered" | "timely" | "abandoned" | "asa" | "timeToAbandon" | WorkPart | "agents" | "agentTime";

const saysAside =
  saysAnyOf(`max* longest shortest minimum peak langste forecast* fcst prognos* prevision* predicted expected goal
  objective variance diff* deviation transfer* overflow* *flow* dequeued callback* voicemail* extn ivr short internal
  occupancy occ utili* per_(pos*|agent*) rona consult* conference*`);
export const saysRate = saysAnyOf(
  "percent* pct per_cent rate ratio share *quote taux tasa taxa tasso prozent porcentaje",
);
const saysLevel =
  saysAnyOf(`(serv*|svc)_(lev*|lvl) sl sl\\d+ sla svl go_s tsf pca pca\\d+ grade_of_service *servicegra* service_niva* niveau_(de_)?service
  serviceniveau qs qos nivel_(de_)?servi* ns livello_(di_)?servizio poziom_obslugi уровень`);
const saysWithin = saysAnyOf("within in_time in_target threshold acceptable innerhalb binnen dentro entro");
const saysLogInTime = saysAnyOf("(log|logged|sign|signed)_in_time");
const saysInTime = (header: string): boolean => saysWithin(header) && !saysLogInTime(header);
const saysMean = saysAnyOf("asa awt aqt tme dma speed durchschn* mittl* moy gem medel* средн*");
const saysAnswering = saysAnyOf(
  "acdcalls callsanswered callshandled taken bedient* entgegengenommen* pris принят* отвеч*",
);
const saysLoggedIn =
  saysAnyOf(`staff* stf log*_(in|on) sign*_(in|on) online on_duty angemeldet* anmelde* connect* conectad* logad*
  ingelogd* aangemeld*`);
const saysPeople = saysAnyOf("agent pos positions seats heads reps csrs servers operateurs operator* агент* оператор*");
const saysIdle = saysAnyOf(
  "avail* idle ready aux break* busy other talking contact non_productive verfugbar* disponib*",
);
export const saysPlanned = saysAnyOf("sched* planned roster* rota geplant* planifi* escalados");

export const saysAveraged = (header: string): boolean =>
  saysAverage(header) || saysMean(header) || header.includes("Ø");

/** Genesys heads the total of a time like "tHandle", and Avaya's database like "ACDTIME". */
export const saysTotalled = (header: string): boolean =>
  (saysSum(header) || /^t[A-Z]/.test(header) || /^(acd|acw|ans|abn|hold)time$/i.test(header)) && !saysAveraged(header);

/** The wait in a header such as "Answered in 20s", "SL 80/20" or "% within 30 sec". */
export function waitIn(header: string): number | null {
  const text = folded(header.replace(/(\p{L})(\d)/gu, "$1 $2")).replaceAll("_", " ");
  const target = /\b\d\d ?%? ?(?:\/|in|-) ?(\d{1,3})(?![\d%:]| ?min)/.exec(text);
  if (target) return Number(target[1]);
  const length = /(\d*:\d\d(?::\d\d)?|\d+ ?(?:"|''|(?:s|se[ckg]\p{L}*|min\p{L}*|h|hours?)\b))/u.exec(text);
  if (length) return parseDuration(length[1])?.seconds ?? null;
  const bare =
    /(?:[<≤]=?|\b(?:within|in|under|en|em|binnen|entro|sl|sla|pca|level|ns)) ?\(?(\d{1,3})(?![\d.,]| ?%)/.exec(text);
  return bare && Number(bare[1]);
}

/** What a column holds, going by its header alone. */
export function topicOf(header: string): Topic | undefined {
  const words = wordsOf(header);
  if (saysAside(header) || saysOutbound(header) || saysRequired(header) || saysRunningTotal(header)) return undefined;
  if (/^min |[>≥]|\b(after|over|outside|beyond) (\d|sl|serv|thresh|target)/.test(`${words} ${header}`))
    return undefined;
  const isTimed = saysLength(header) || saysAveraged(header) || /^(t[A-Z]|[Tt]o )/.test(header);
  const isAnswered = saysAnswered(header) || saysAnswering(header) || words === "anstime";
  const hasLimit = saysLevel(header) || saysInTime(header) || (waitIn(header) !== null && !/\d ?min/.test(words));
  if (saysLevel(header) && saysRate(header) && !/^\W*(percent\w* )?(of )?(calls )?aban/.test(words)) return "timely";
  if (saysGaveUp(header)) {
    if (hasLimit) return undefined;
    return (isTimed || saysWait(header)) && !saysRate(header) ? "timeToAbandon" : "abandoned";
  }
  if (hasLimit && (isAnswered || saysLevel(header) || saysInTime(header) || saysRate(header)))
    return /offered|presented/.test(words) && !saysRate(header) ? undefined : "timely";
  if (saysRate(header) || /\btarget\b/.test(words)) return undefined;
  const part = workPartIn(header);
  if (part) return part;
  if (saysWait(header) && !saysCount(header) && !/calls (waiting|in queue)/.test(words)) return "asa";
  if (isAnswered)
    return !isTimed ? "answered" : /handled/.test(words) ? "handle" : /acd/.test(words) ? undefined : "asa";
  if (saysStaff(header) || saysLoggedIn(header) || saysPeople(header)) {
    if (saysIdle(header)) return undefined;
    if (!saysLength(header)) return /\bid\b|calls/.test(words) ? undefined : "agents";
    return saysLoggedIn(header) || /(hours|hrs|minutes)$/.test(words) ? "agentTime" : undefined;
  }
  if (roleOf(header) === "duration") return "handle";
  return roleOf(header) === "arrivals" || words === "callsoffered" ? "offered" : undefined;
}

const PREFERRED: Partial<Record<Topic, ((header: string) => boolean)[]>> = {
  offered: [saysAnyOf("offer* nco callsoffered presented angebot* ofrecid* oferecid* aangeboden"), saysAnyOf("queued")],
  answered: [saysAnyOf("answer* ans"), saysAnyOf("incoming inbound")],
  abandoned: [(header) => !saysRate(header), saysAnyOf("aban* abn* abd"), saysSum],
  asa: [saysAnyOf("asa speed answer* ans"), saysAveraged],
  handle: [(header) => roleOf(header) !== "duration", (header) => !/excl|without/i.test(header), saysAveraged],
  agents: [(header) => !saysPlanned(header), saysAveraged],
};

/** How well a header stands for its topic, beside others on the same. */
export const clarityOf = (topic: Topic, header: string): number =>
  (PREFERRED[topic] ?? [saysAveraged]).reduce((clarity, says) => 2 * clarity + Number(says(header)), 0);
