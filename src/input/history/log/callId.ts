/** A call's ID as a number, which takes no memory of its own. NaN for none, and for one that Excel has rounded. */
export function hashId(text: string): number {
  if (text === "" || text === "0" || /\de\+\d/i.test(text)) return NaN;
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
