import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import { SERIES_COLORS } from "../../src/report/theme.ts";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const isSystemDark = (): boolean => prefersDark.matches;

/** Excel has no event for a change of its theme, so the theme is also asked for whenever the page gets the focus. */
export function onSchemeChange(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  addEventListener("focus", listener);
  return () => {
    prefersDark.removeEventListener("change", listener);
    removeEventListener("focus", listener);
  };
}

/** A host that has a theme of its own tells it by `isHostDark`. Otherwise it is the system's. */
export function useDark(isHostDark?: () => boolean | undefined): boolean {
  return useSyncExternalStore(onSchemeChange, () => isHostDark?.() ?? isSystemDark());
}

export const chooseTheme = (dark: boolean): Theme => (dark ? webDarkTheme : webLightTheme);

// The sheets' colours are chosen for white paper. These are too dim on a dark page, or too like the one that replaces them.
const ON_DARK: Record<string, string> = {
  [SERIES_COLORS.plan]: "#56B4E9",
  [SERIES_COLORS.formula]: "#F0E442",
  [SERIES_COLORS.target]: "#D6D6D6",
  [SERIES_COLORS.floor]: "#F1707B",
};

export const chooseColor = (color: string, dark: boolean): string => (dark && ON_DARK[color]) || color;
