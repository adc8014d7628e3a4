import { unitNamed, type Unit } from "../values/durations.ts";
import { folded } from "../values/text.ts";

const REMEMBERED = 2000;
/** Each header is held against some hundred lists of words. */
const knownWords = new Map<string, string>();

/** A header as lower-case words: "AvgHandleTime_s" becomes "avg handle time s". */
export function wordsOf(header: string): string {
  const start = header.slice(0, 200);
  if (knownWords.size >= REMEMBERED) knownWords.clear();
  const words = knownWords.get(start) ?? splitWords(start);
  knownWords.set(start, words);
  return words;
}

function splitWords(header: string): string {
  const spaced = header
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/%/g, " percent ")
    .replace(/\//g, " per ");
  return folded(spaced)
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Matches any of the words, in which "*" stands for more letters and "_" for an optional space. */
function anyOf(list: string): RegExp {
  const words = list.trim().split(/\s+/).join("|").replaceAll("*", "\\S*").replaceAll("_", " ?");
  return new RegExp(`(?:^| )(?:${words})(?: |$)`, "u");
}

const HANDLE_TIME = anyOf(`aht cht tmo tma tmt dmt gat handle_time* handling_time* avg_handle average_handle mean_handle
  avg_handling average_handling t_handle service_time* treatment_time* processing_time* length_of_stay los alos time_per_(call|contact|chat|patient)
  *bearbeitungs* (duree|temps)_(moyen*_)?(de_)?traitement tiempo_(medio_|promedio_)?(de_)?(operacion|atencion|gestion|manejo|servicio)
  tempo_(medio_)?(de_|di_)?(atendimento|operacao|operacional|gestione|servizio) *afhandel* *behandeltijd *hanteringstid
  *behandlingstid kasittelyaika czas_obslugi обработки`);
const SOME_DURATION = anyOf("handle handling duration* *dauer duree duracion duracao durata *duur call_length");
const TALK = anyOf("talk* att dmc acd_time *gesprachs* *gespreks* conversation conversacion* *samtalstid");
const WRAP_UP = anyOf("acw wrap* after_(call|contact)_work nachbearbeitung* nacharbeit* nawerk*");
const HOLD = anyOf("hold");
const OTHER_TIME = anyOf(`wait* asa delay* speed ring* patience idle warte* attente espera attesa wacht* longest
  (answer*|aban*|queue*|response|reply|resolution|staffed|login|avail*|aux)_time time_(to|in) queue_duration
  (log|logged|sign|signed)_(in|on)_(time|hours|hrs) (agent|paid)_(hours|hrs) (hours|time)_(logged|signed)`);
const SHARE =
  anyOf(`percent* pct ratio share sl sla svl level occupancy occ shrinkage variance var diff* deviation error
  accuracy quote taux tasa taxa niveau nivel livello tpod mps growth`);
const RUNNING_TOTAL = anyOf("cum cumul* kumul* acumulad* so_far running_(total|sum|count) to_date ytd mtd");
const ARRIVALS =
  anyOf(`arriv* offer* nco received incoming inbound presented queued entered demand attendances presentations
  admissions visits angebot* eingehend* eingang* ankunft* offerts recus entrant* presentes ofrecid* recibid* llegadas
  oferecid* recebid* chegadas offerte ricevut* aangeboden inkom* indgaende oferowane поступ* *aufkommen`);
const VOLUME =
  anyOf(`calls call_count *volum* vol contacts interactions conversations chats e_mails tickets cases patients
  customers actual* forecast* fcst fc predicted expected *anrufe kontakte *prognos* appels prevision* llamadas contactos pronostico
  chamadas ligacoes contatos previsao chiamate contatti oproepen gesprekken *aanbod samtal opkald anrop puhelut polaczen*
  patienten pacientes pazienti звонк* вызов*`);
const COUNT = anyOf("count number n qty quantity anzahl nombre cantidad quantidade numero aantal antal liczba");
const ANSWERED =
  anyOf(`answer* ans handled acd accepted connected solved completed angenommen* beantwortet* traites repondus
  decroches atendid* contestad* rispost* gestite beantwoord* besvar* odebrane`);
const ABANDONED = anyOf(
  "aban* abn* abd lost missed lwbs aufgelegt* abgebrochen* verloren* perdus perdid* abbandon* opgehangen",
);
const NOT_ARRIVALS = anyOf(
  "outbound outgoing out transfer* overflow* within short callback* voicemail* held id max min ausgehend* sortants",
);
const STAFF =
  anyOf(`staff* agents sched scheduled roster* rota headcount hc fte* people nurses doctors operators advisors on_duty
  mitarbeiter* agenten personal personnel besetzung effectif* conseillers agentes atendentes escalados operadores operatori
  agenti medewerkers bezetting bemanning`);
const REQUIRED = anyOf(
  "requir* req reqd need* *bedarf benotigt* soll requis besoin* requerid* necesari* necessari* richiest* fabbisogno benodigd* nodig",
);
const NOT_PEOPLE = anyOf("hours hrs minutes cost*");
const HOUR = anyOf(
  "hour* hr hod he time uhrzeit zeit stunde heure* hora* ora orario tijd* uur tid kl klo aika godzina время час",
);
const INTERVAL =
  anyOf(`start* *interval* slot* *period* timestamp datetime timeslot from begin* von zeitraum tranche creneau debut
  franja tramo inicio desde faixa fascia inizio van`);
const MINUTE = /^(minute|minuto|minuut)( of (day|hour))?$/;
const END = anyOf("end ending ends he to until finish stop bis ende fin fim hasta fine eind* tot");
const DAY = anyOf(
  "date* day weekday dow datum tag wochentag jour fecha dia data giorno dag weekdag dato dzien paiva дата день",
);
const WEEK = anyOf("week* wk kw woche semaine semana settimana");
const TOTAL =
  anyOf(`total* sub_total* sum summe summary gesamt* insgesamt ergebnis totaal totaux somme suma soma somma summa razem
  yhteensa итого всего overall all average avg mean durchschnitt mittelwert moyenne promedio media gemiddeld* max* min minimum peak`);
const SUM = anyOf("total* sub_total* sum gesamt* summe totaal");
const AVERAGE = anyOf(
  "avg average mean aht att tmo tma tmt dmt gat durchschn* mittlere moyen* medi[oa] promedio gemiddeld*",
);
const PER_HOUR = anyOf("(per|pro|par|por|all|je)_(hour|hr|h|stunde|heure|hora|ora|uur) hourly_(arrival_)?rate");
const MONTH = anyOf("month mth mm monat mois mes mese maand manad maned kuukausi miesiac месяц");
const LONG_PERIOD = anyOf("month* monat* mois mensu* mes mese mensil* maand* year* annu* anual* jahr* jaar* ano anno");
const DAILY = anyOf("daily day tag tages* jour journalier* dia diari* giorn* dag*");
const UNIVERSAL = anyOf("utc gmt zulu");
const LOCAL = anyOf("local* lokal* ortszeit");
const WITHOUT =
  "excl\\p{L}*|exkl\\p{L}*|ex|without|w/o|less|minus|net of|before|not incl\\p{L}*|no|ohne|sans|hors|sin|sem|senza|zonder|utan|uden|bez";
const WITH = "incl\\p{L}*|inkl\\p{L}*|inc|with|mit|avec|con|com|met";
const PROVISO = new RegExp(`[ (_,-](?:(${WITHOUT})|${WITH})[ ._]`, "iu");
const CHANNELS: Record<string, RegExp> = {
  outbound: anyOf("outbound outgoing out ob ausgehend* sortant* salient* uscita uitgaand* utgaende dialler dialer"),
  inbound: anyOf("inbound incoming ib eingehend* entrant* inkom*"),
  chat: anyOf("chat chats webchat*"),
  email: anyOf("e_mail* mail mails"),
};

/** A `count` may be the arrivals and a `duration` the handle time, but each gives way to a header that says more. */
export type Role =
  | "arrivals"
  | "count"
  | "answered"
  | "abandoned"
  | "handleTime"
  | "duration"
  | "talk"
  | "wrapUp"
  | "staff"
  | "required"
  | "time"
  | "day"
  | "other";

export const isDurationRole = (role: Role | null): boolean =>
  role === "handleTime" || role === "duration" || role === "talk" || role === "wrapUp";

/** "AHT (excl. ACW)" is an AHT, with a proviso on what it leaves out or takes in. */
export function splitAtProviso(header: string): { head: string; excluded: string; included: string } {
  const match = PROVISO.exec(header);
  if (!match) return { head: header, excluded: "", included: "" };
  const [head, tail] = [header.slice(0, match.index), header.slice(match.index + match[0].length)];
  return { head, excluded: match[1] ? tail : "", included: match[1] ? "" : tail };
}

export const wordsBesideHandleTime = (header: string): string => wordsOf(header).replace(HANDLE_TIME, " ");

export const channelIn = (header: string): string | undefined =>
  Object.keys(CHANNELS).find((channel) => CHANNELS[channel].test(wordsOf(header)));

/** What a column holds, going by its header; null where the header does not tell. */
export function roleOf(header: string): Role | null {
  const { head } = splitAtProviso(header);
  const headRole = head === header ? null : roleOf(head);
  if (isDurationRole(headRole)) return headRole;
  const words = wordsOf(header);
  const has = (pattern: RegExp): boolean => pattern.test(words);
  const isSum = has(SUM) && !has(AVERAGE);
  const isExtreme = /^(max|min|longest|shortest)/.test(words);
  if (has(SHARE) || (has(RUNNING_TOTAL) && words !== "to date")) return "other";
  if (has(MINUTE)) return "time";
  if ((has(WRAP_UP) || has(HOLD)) && !has(/aht|handl|talk.* (hold|acw|wrap)/))
    return isSum || isExtreme || has(/calls$/) || has(COUNT) || header.includes("#") ? "other" : "wrapUp";
  if (has(HANDLE_TIME)) return isSum || isExtreme ? "other" : has(/target|goal/) ? "duration" : "handleTime";
  if (has(OTHER_TIME)) return "other";
  if (has(TALK) && !has(/^conversations/)) return isSum || isExtreme ? "other" : "talk";
  if (has(SOME_DURATION)) return isSum || isExtreme || has(INTERVAL) ? "other" : "duration";
  if ((has(REQUIRED) || has(STAFF)) && has(NOT_PEOPLE)) return "other";
  if (has(REQUIRED)) return "required";
  if (has(STAFF)) return has(VOLUME) && has(/calls|contacts/) ? "other" : "staff";
  if (has(NOT_ARRIVALS) && !has(INTERVAL) && !has(/\d ?min/)) return "other";
  if (has(ABANDONED)) return has(/ rate/) ? "other" : "abandoned";
  if (has(ANSWERED)) return has(/ rate/) ? "other" : "answered";
  // "Arrival hour" and "Forecast date" say when, but "Calls per hour" says how many.
  const saysWhen = !has(
    /(^| )(per|pro|par|por|by|je|in|all) |calls|volume|arrivals|hourly|(forecast|offered|contacts|patients)$/,
  );
  if (saysWhen && (has(HOUR) || has(INTERVAL))) return "time";
  if (saysWhen && has(DAY)) return "day";
  if (has(ARRIVALS) || has(VOLUME)) return "arrivals";
  if (has(HOUR) || has(INTERVAL)) return "time";
  return has(COUNT) ? "count" : has(WEEK) ? "other" : null;
}

/** Tells whether a header has any of some words, listed as for `anyOf`. */
export const saysAnyOf = (list: string): ((header: string) => boolean) => says(anyOf(list));

const says =
  (pattern: RegExp) =>
  (header: string): boolean =>
    pattern.test(wordsOf(header));

export const saysHour = says(HOUR);
export const saysSum = says(SUM);
export const saysAverage = says(AVERAGE);
export const saysTotalTime = (header: string): boolean => saysSum(header) && !saysAverage(header);
export const saysHandleTime = says(anyOf("handle handling"));
export const saysWrapUp = says(WRAP_UP);
export const saysAbandoned = says(ABANDONED);
export const saysAnswered = says(ANSWERED);
export const saysStaff = says(STAFF);
export const saysRequired = says(REQUIRED);
export const saysCount = says(COUNT);
export const saysTalk = says(TALK);
export const saysHold = says(HOLD);
export const saysShare = says(anyOf("percent* pct share"));
export const saysRunningTotal = says(RUNNING_TOTAL);
/** A rate or a length of time, and so no count of anything. */
export const saysMeasure = (header: string): boolean =>
  [SHARE, OTHER_TIME, HANDLE_TIME, SOME_DURATION, TALK, WRAP_UP, HOLD].some((words) => says(words)(header));
export const saysDailyVolume = (header: string): boolean => roleOf(header) === "arrivals" && says(DAILY)(header);
export const saysMonth = says(MONTH);
export const saysLongPeriod = says(LONG_PERIOD);
export const saysUniversal = says(UNIVERSAL);
export const saysLocal = says(LOCAL);
export const saysMinute = says(MINUTE);
export const saysWeek = says(WEEK);
export const saysTotal = says(TOTAL);
export const saysPerHour = says(PER_HOUR);
export const saysEnd = (header: string): boolean =>
  says(END)(header) && !says(/start|begin|from|von|week|debut|inicio/)(header);

/** The unit in a header such as "AHT (s)" or "AHT mm:ss". */
export function unitIn(header: string): Unit | "mm:ss" | "h:mm" | undefined {
  if (/h[:.]mm?[:.]ss?/i.test(header)) return undefined;
  if (/m(in)?:s|\b(mm?|min)[.,](ss?|se[ck]\w*)\b/i.test(header)) return "mm:ss";
  if (/h:m|\bhh?[.,]mm\b/i.test(header)) return "h:mm";
  // The d of "durée d'appel" is not a unit, and nor is the hour of "per hour".
  const words = wordsOf(header)
    .replace(/(per|by|\d+) \S+/g, "")
    .split(" ");
  return words
    .filter((word) => word !== "d")
    .map(unitNamed)
    .findLast((unit) => unit !== undefined);
}
