const STOPS = 'button:not([disabled]), input:not([hidden], [disabled]), select, [tabindex="0"]';
/** Univer takes the keys for its cells in this hidden editor. */
const GRID = '[contenteditable="true"][id*="DOCS_NORMAL"]';

/**
 * In the grid, Tab moves to the next cell and never leaves. F6 goes round the page's parts, as in Excel, and Shift
 * turns it back. Escape and then Tab leaves the grid too, for keyboards on which F6 is taken.
 */
export function letKeyboardLeave(bar: HTMLElement, sheet: HTMLElement, pane: HTMLElement): void {
  const findStop = (part: HTMLElement): HTMLElement | undefined =>
    part === sheet
      ? (document.querySelector<HTMLElement>(GRID) ?? undefined)
      : [...part.querySelectorAll<HTMLElement>(STOPS)].find((stop) => stop.offsetParent !== null);
  let followsEscape = false;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Shift") return;
    const parts = [bar, sheet, pane].filter((part) => !part.hidden);
    const here = parts.find((part) => part.contains(document.activeElement)) ?? sheet;
    const leaves = event.key === "F6" || (event.key === "Tab" && followsEscape && here === sheet);
    followsEscape = event.key === "Escape";
    if (!leaves) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    findStop(parts.at((parts.indexOf(here) + (event.shiftKey ? -1 : 1)) % parts.length)!)?.focus();
  };
  addEventListener("keydown", onKey, { capture: true });
}
