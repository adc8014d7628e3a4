import { Button, makeStyles, mergeClasses, MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  bar: { gridTemplateColumns: "auto minmax(0, 1fr) auto" },
  // Fluent's own warning is orange, which on a dark page reads as red.
  amber: {
    backgroundColor: tokens.colorPaletteYellowBackground1,
    border: `1px solid ${tokens.colorPaletteYellowBorder2}`,
  },
  action: { display: "flex", marginTop: tokens.spacingVerticalS },
});

interface Props {
  intent: "info" | "success" | "warning" | "error";
  /** A screen reader speaks an alert at once. Errors are alerts unless this says otherwise. */
  role?: "alert" | "status";
  /** In place of the one that goes with the intent. */
  icon?: ReactElement;
  action?: { label: string; onClick(): void };
  children: ReactNode;
}

/** A message, with the way out as its button. */
export function Notice({
  intent,
  role = intent === "error" ? "alert" : "status",
  icon,
  action,
  children,
}: Props): ReactNode {
  const styles = useStyles();
  return (
    <MessageBar
      intent={intent}
      icon={icon}
      layout="multiline"
      role={role}
      className={mergeClasses(styles.bar, intent === "warning" && styles.amber)}
    >
      <MessageBarBody>
        {children}
        {action && (
          <Button
            size="small"
            className={styles.action}
            onClick={({ currentTarget }) => {
              // The notice is about to go, and the focus must not go with it.
              currentTarget.closest("section")?.focus({ preventScroll: true });
              action.onClick();
            }}
          >
            {action.label}
          </Button>
        )}
      </MessageBarBody>
    </MessageBar>
  );
}
