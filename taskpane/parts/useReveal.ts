import { type RefObject, useEffect, useRef } from "react";

/** Brings a section into view whenever it gets new `content`. */
export function useReveal(content: unknown): RefObject<HTMLElement | null> {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // Someone who has gone on to type, in the pane or in the sheet, keeps their place.
    const focused = document.activeElement;
    const isInPane = section.current?.closest("form")?.contains(focused);
    if (isInPane && focused?.matches("input, select")) return;
    section.current?.scrollIntoView();
    if (isInPane && document.hasFocus()) section.current?.focus({ preventScroll: true });
  }, [content]);
  return section;
}
