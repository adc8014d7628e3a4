import { unitNamed } from "../values/durations.ts";
import { channelIn, roleOf, saysMeasure, saysTotal, splitAtProviso, wordsBesideHandleTime } from "./headerWords.ts";

const FILLERS =
  /^(per|the|for|and|der|die|des|pro|par|por|del|las|los|van|tiempo|tempo|temps|sheet\d*|tabelle\d*|feuil\d*|hoja\d*)$/;

/** A word that says what is measured, and not for whom. */
const isCommon = (word: string): boolean =>
  [word, `${word}s`].some((form) => ![null, "other"].includes(roleOf(form))) ||
  saysMeasure(word) ||
  saysTotal(word) ||
  unitNamed(word) !== undefined;

/** The words of a header that say whose figures they are: "sales" in "Sales AHT", and "outbound" in "Outbound calls". */
export function qualifiersIn(header: string): string[] {
  const { head } = splitAtProviso(header);
  // "AHT (excl. 0 s)" and "Calls in 20 s" number no queue, but "Queue 2 AHT" does.
  const words = wordsBesideHandleTime(head)
    .replace(/\d+ ?(s|secs?|seconds|min)\b/g, "")
    .split(" ");
  return words.flatMap((word) => {
    const isShort = word.length < 3 && !/\d/.test(word) && !new RegExp(`\\b${word.toUpperCase()}\\b`).test(head);
    return (
      channelIn(word) ?? (word === "" || isShort || FILLERS.test(word) || isCommon(word) ? [] : word.replace(/s$/, ""))
    );
  });
}

/** How many qualifiers two headers have in common. */
export function kinship(header: string, other: string): number {
  const theirs = qualifiersIn(other);
  return qualifiersIn(header).filter((word) => theirs.includes(word)).length;
}

/** Whether a header is about one of `rivals`, or another channel, rather than about `own`. */
export function belongsElsewhere(header: string, own: string, rivals: string[]): boolean {
  const [channel, ownChannel] = [channelIn(splitAtProviso(header).head), channelIn(own)];
  const isOtherWay = channel === "outbound" && ownChannel !== channel;
  const isOtherMedium =
    channel !== undefined && channel !== "inbound" && channel !== ownChannel && /call|voice|phone/i.test(own);
  return isOtherWay || isOtherMedium || rivals.some((rival) => kinship(header, rival) > kinship(header, own));
}
