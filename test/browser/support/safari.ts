import { parse, type Token } from "acorn";

// Safari 16.0 has all of ES2022's syntax but static blocks and lookbehind. These APIs came after it.
const LATER_APIS = new RegExp(
  [
    /^(Object|Map)\.groupBy$/,
    /^Promise\.(withResolvers|try)$/,
    /^(Array\.fromAsync|URL\.(canParse|parse)|AbortSignal\.any|RegExp\.escape|Iterator\.from|Response\.json)$/,
    /\.(isWellFormed|toWellFormed|isSubsetOf|isSupersetOf|isDisjointFrom|symmetricDifference|transferToFixedLength)$/,
    /\.(checkVisibility|showPopover|adoptedStyleSheets|toBase64|fromBase64)$/,
    /^(\w+\.)?(DecompressionStream|CompressionStream|OffscreenCanvas|requestIdleCallback|Float16Array)$/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** What Safari 16.0 could not parse or would not find in a script, each with the code around it. */
export function findTooNewForSafari(code: string): string[] {
  const tokens: (Token & { value?: any })[] = [];
  try {
    parse(code, { ecmaVersion: 2022, onToken: tokens });
  } catch (error) {
    return [String(error)];
  }
  const text = (at: number) => code.slice(tokens[at]?.start ?? 0, tokens[at]?.end ?? 0);
  const isTooNew = ({ type, value }: (typeof tokens)[number], at: number) => {
    // A pattern for `new RegExp` may stand in any string.
    if (type.label !== "name") return /\(\?<[=!]/.test(value?.pattern ?? (typeof value === "string" ? value : ""));
    if (value === "static") return text(at + 1) === "{";
    const name = text(at - 1).endsWith(".") ? `${text(at - 2)}.${value}` : value;
    return LATER_APIS.test(name);
  };
  return tokens.filter(isTooNew).map(({ start }) => code.slice(Math.max(0, start - 40), start + 80));
}
