import { Badge, Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ChangeEvent, type ReactNode, useRef, useState, useSyncExternalStore } from "react";
import { messageOf } from "../taskpane/messageOf.ts";
import { Notice } from "../taskpane/parts/notice.tsx";
import { markAsValues } from "../src/templates/mark.ts";
import { download } from "./download.ts";
import type { Session } from "./session.ts";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { ...typographyStyles.subtitle2, margin: `0 ${tokens.spacingHorizontalM} 0 0` },
  hint: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  // Of one size whatever it says, so that the line does not wrap anew and move the sheet.
  status: {
    marginLeft: "auto",
    width: "160px",
    height: "20px",
    textAlign: "right",
    color: tokens.colorNeutralForeground3,
  },
});

const SAVING = { saved: "Saved in this browser", saving: "Saving…", failed: "Not saved" };

/** The line above the sheet: files in and out, and whether the cells are up to date and saved. */
export function Bar({ session, onPaneHidden }: { session: Session; onPaneHidden(hidden: boolean): void }): ReactNode {
  const { workbook, calculation, autosave } = session;
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [task, setTask] = useState<string | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [isPaneHidden, setPaneHidden] = useState(false);
  const isCalculating = useSyncExternalStore(calculation.isBusy.subscribe, calculation.isBusy.get);
  const saveState = useSyncExternalStore(autosave.state.subscribe, autosave.state.get);
  const activity = task ?? (isCalculating ? "Calculating…" : null);

  async function attempt(name: string, work: () => Promise<unknown>): Promise<void> {
    setTask(name);
    setFailure(null);
    try {
      await session.finishTyping();
      await work();
    } catch (error) {
      setFailure(messageOf(error));
    }
    setTask(null);
  }

  function hidePane(hidden: boolean): void {
    setPaneHidden(hidden);
    onPaneHidden(hidden);
  }

  function onFileChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    target.value = "";
    if (!file) return;
    void attempt("Opening the file…", async () => {
      const { openFile } = await import("./openedFile.ts");
      const source = await openFile(workbook, file);
      if (source) session.opened.set(source);
      hidePane(false);
    });
  }

  function downloadWorkbook(): void {
    void attempt("Preparing the download…", async () => {
      const { sheetsToXlsx } = await import("../src/hosts/xlsx/write.ts");
      download("ttga.xlsx", new Uint8Array(await sheetsToXlsx((await workbook.readSheets()).map(markAsValues))));
    });
  }

  return (
    <>
      <div className={styles.bar}>
        <h1 className={styles.title}>TTGA staffing sheet</h1>
        <input ref={picker} type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls" hidden onChange={onFileChosen} />
        <Button size="small" disabledFocusable={task !== null} onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <Button size="small" disabledFocusable={task !== null} onClick={downloadWorkbook}>
          Download .xlsx
        </Button>
        <Button size="small" onClick={() => hidePane(!isPaneHidden)}>
          {isPaneHidden ? "Show pane" : "Hide pane"}
        </Button>
        <span className={styles.hint}>F6 leaves the grid</span>
        <div role="status" aria-label="Workbook" className={styles.status}>
          {activity ? <Badge color="warning">{activity}</Badge> : SAVING[saveState]}
        </div>
      </div>
      {failure && (
        <Notice intent="error" action={{ label: "Close", onClick: () => setFailure(null) }}>
          {failure}
        </Notice>
      )}
      {saveState === "failed" && (
        <Notice intent="error" action={{ label: "Save again", onClick: () => void autosave.save() }}>
          This browser could not store your latest changes; its storage may be full. Download the workbook to keep them.
        </Notice>
      )}
    </>
  );
}
