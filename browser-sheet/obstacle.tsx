import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useSharedStyles } from "../taskpane/parts/styles.ts";

const useStyles = makeStyles({
  page: {
    position: "fixed",
    inset: 0,
    display: "grid",
    placeContent: "center",
    rowGap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalXXL,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  title: { ...typographyStyles.title3, margin: 0 },
  text: { margin: 0, maxWidth: "36em" },
});

/** Fills the page with why there is no sheet to show. The children are the ways out. */
export function Obstacle({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactNode {
  const styles = useStyles();
  const shared = useSharedStyles();
  return (
    <div role="alert" className={styles.page}>
      <h1 className={styles.title}>{title}</h1>
      <p className={styles.text}>{text}</p>
      <div className={shared.row}>{children}</div>
    </div>
  );
}
