import { Button, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Workbook } from "../../src/hosts/workbook.ts";
import { CATALOGUE } from "../../src/templates/catalogue.ts";
import { Notice } from "../parts/notice.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useAction } from "../parts/useAction.ts";
import type { Source } from "../state/remembered.ts";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "6px",
    padding: "10px 12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  description: { gridColumn: "1 / -1" },
});

export function Templates({ workbook, onInsert }: { workbook: Workbook; onInsert(source: Source): void }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const { isBusy, failure, perform } = useAction();
  const insert = async (id: string): Promise<void> => {
    const { TEMPLATES } = await import("../../src/templates/index.ts");
    const [sheetName] = await workbook.addSheets(
      TEMPLATES.flatMap((template) => (template.id === id ? template.sheets() : [])),
    );
    onInsert({ kind: "template", sheetName });
  };
  return (
    <>
      {CATALOGUE.map(({ id, title, description }) => (
        <div key={id} className={styles.card}>
          <h3 className={shared.strong}>{title}</h3>
          <Button
            size="small"
            aria-label={`Insert ${title}`}
            disabledFocusable={isBusy}
            onClick={() => perform(() => insert(id))}
          >
            Insert
          </Button>
          <p className={mergeClasses(shared.note, styles.description)}>{description}</p>
        </div>
      ))}
      {isBusy && <Spinner size="extra-tiny" label="Inserting the template…" />}
      {failure && (
        <Notice intent="error" action={{ label: "Try again", onClick: failure.retry }}>
          The template was not inserted. {failure.message}
        </Notice>
      )}
    </>
  );
}
