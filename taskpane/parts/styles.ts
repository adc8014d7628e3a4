import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

/** The few layouts and text styles that the whole pane is made of. */
export const useSharedStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: tokens.spacingVerticalMNudge },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  list: { margin: 0, padding: 0, listStyleType: "none" },
  text: { margin: 0 },
  note: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  strong: { ...typographyStyles.body1Strong, margin: 0 },
  link: { fontSize: "inherit" },
  start: { justifySelf: "start" },
  // Without this a field is never narrower than its longest choice.
  control: { minWidth: 0, width: "100%", "& select, & input": { minWidth: 0, width: "100%" } },
});
