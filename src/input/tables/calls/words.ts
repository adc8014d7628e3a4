import {
  channelIn,
  roleOf,
  saysAbandoned,
  saysAnyOf,
  saysHandleTime,
  saysHold,
  saysTalk,
  saysWrapUp,
  splitAtProviso,
  wordsOf,
} from "../headerWords.ts";

// The words that reports and logs share.

export const saysWait =
  saysAnyOf(`wait* asa awt aqt delay* speed queue*_(time|duration|sec*) (time|duration)_(in|to)_(queue|answer)
  in_queue q_time holdtime (?!warteschlange$)*warte* *wartezeit attente dma espera tme attesa (?!wachtrij$)*wacht* *ventetid vantetid kotid oczekiwania ожидан*`);
export const saysLength =
  saysAnyOf(`*time duration* sec* billsec s ms min mins minutes hours hrs *zeit *dauer temps duree delai tiempo
  duracion tempo duracao durata *tijd *duur *tid czas время`);
const saysLost =
  saysAnyOf(`unanswered not_answered hang_ups verpasst* abbruch* aufleger manques non_repondus no_(atendid*|contestad*)
  nao_atendid* pers[ei] gemist* afgebroken afgehaakt tappade mistede utracone porzucone потерян* пропущ*`);
export const saysGaveUp = (header: string): boolean => saysAbandoned(header) || saysLost(header);
export const saysOutbound = (header: string): boolean => channelIn(splitAtProviso(header).head) === "outbound";
export const saysAgent = saysAnyOf(`agent agent_name agente atendente operator* operador operatore advisor adviser rep
  representative user users user_name ans_login employee server mitarbeiter bearbeiter conseiller medewerker (answered|handled|taken)_by оператор`);
export const saysGroup = saysAnyOf("group* team* skill* queue* gruppe groupe grupo gruppo groep");
const saysCaller =
  saysAnyOf(`caller* calling customer* client* contact_name patient* phone* tel telefon* mobile ani cli e_mail
  (first|last|full|sur)_name anrufer rufnummer kunde* appelant beller klant extension ext`);
const saysLeader = saysAnyOf("supervisor leader team_lead manager coach");

/** Such a column may as well name queues as people. */
export const saysOnlyName = (header: string): boolean => /^(names?|nom|nome|naam|who)$/.test(wordsOf(header));

/** Whether a column of text under this header may name a person, or give their number. */
export const saysPerson = (header: string): boolean =>
  saysOnlyName(header) || saysLeader(header) || ((saysAgent(header) || saysCaller(header)) && !saysGroup(header));

export type WorkPart = "handle" | "talk" | "hold" | "wrapUp";

const saysTalking = saysAnyOf(
  "interaction_(time|duration) billsec connected_(time|duration) ser_time conversa* parole",
);
const saysAfterWork = saysAnyOf("acwtime after_(call|contact) post_(appel|llamada|call) pos_atendimento work_time");
const saysHeld = saysAnyOf("held ans_hold_time haltezeit garde retencion");

/** Which part of the time that a call keeps an agent busy a header names, if any. */
export function workPartIn(header: string): WorkPart | undefined {
  const { head } = splitAtProviso(header);
  const isWhole = roleOf(wordsOf(head).replace(/total|sum|gesamt/g, "")) === "handleTime" || saysHandleTime(head);
  if (isWhole) return "handle";
  if (
    (saysTalk(head) && !/^conversations|conversation id/.test(wordsOf(head))) ||
    (saysTalking(head) && saysLength(head))
  )
    return "talk";
  if (saysWrapUp(head) || saysAfterWork(head)) return "wrapUp";
  return saysHold(head) || saysHeld(head) || wordsOf(head) === "holdtime" ? "hold" : undefined;
}
