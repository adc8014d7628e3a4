import { makeStyles, tokens } from "@fluentui/react-components";

/** A form that fills the pane: a body that scrolls, and a foot that stays. */
export const useLayout = makeStyles({
  form: { display: "flex", flexDirection: "column", height: "100%" },
  // Positioned, so that Fluent's hidden inputs scroll with it and do not stretch the page.
  body: { position: "relative", flexGrow: 1, minHeight: 0, overflowY: "auto" },
  foot: {
    padding: `${tokens.spacingVerticalMNudge} ${tokens.spacingHorizontalL}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});
