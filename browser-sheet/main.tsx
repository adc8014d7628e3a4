import { Button, FluentProvider } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { problems } from "../functions/problems.ts";
import { BrowserShelf } from "../src/hosts/sheet/shelf.ts";
import { askForWorkbook, holdWorkbook } from "../src/hosts/sheet/soleTab.ts";
import { readStored } from "../src/hosts/sheet/stored.ts";
import { browserPool } from "../src/jobs/browserPool.ts";
import { messageOf } from "../taskpane/messageOf.ts";
import { mountPane } from "../taskpane/mount.tsx";
import { chooseTheme, useDark } from "../taskpane/parts/scheme.ts";
import { Bar } from "./bar.tsx";
import { download } from "./download.ts";
import { letKeyboardLeave } from "./keyboard.ts";
import { Obstacle } from "./obstacle.tsx";
import { startSession } from "./session.ts";

const [bar, sheet, pane] = ["bar", "sheet", "pane"].map((id) => document.getElementById(id)!);
const barRoot = createRoot(bar);

function Themed({ children }: { children: ReactNode }): ReactNode {
  return <FluentProvider theme={chooseTheme(useDark())}>{children}</FluentProvider>;
}

function show(content: ReactNode): void {
  barRoot.render(<Themed>{content}</Themed>);
}

function showOtherTab(): void {
  show(
    <Obstacle
      title="The sheet is open in another tab"
      text="One tab at a time can edit it, so that no edit is lost. A simulation that is running there finishes first."
    >
      <Button appearance="primary" onClick={askForWorkbook}>
        Use it in this tab
      </Button>
    </Obstacle>,
  );
}

function showUnreadable(shelf: BrowserShelf, text: string, error: unknown): void {
  const startAfresh = (): Promise<void> => shelf.setAside().then(() => location.reload(), showFailure);
  show(
    <Obstacle title="Your workbook cannot be opened" text={`${messageOf(error)} Nothing has been deleted.`}>
      <Button appearance="primary" onClick={() => download("ttga-stored-workbook.json", text)}>
        Download what is stored
      </Button>
      <Button onClick={startAfresh}>Set it aside and start afresh</Button>
    </Obstacle>,
  );
}

function showFailure(error: unknown): void {
  const text = `${messageOf(error)} Check that this browser lets the page store data, then reload it.`;
  show(<Obstacle title="The sheet cannot start" text={text} />);
}

async function start(): Promise<void> {
  await holdWorkbook(showOtherTab);
  const shelf = new BrowserShelf();
  const text = await shelf.read();
  try {
    const stored = text === undefined ? undefined : readStored(text);
    const session = await startSession(sheet, shelf, stored);
    const { workbook, opened, isRunning } = session;
    show(<Bar session={session} onPaneHidden={(hidden) => (pane.hidden = hidden)} />);
    mountPane(pane, {
      workbook,
      pool: browserPool(),
      problems,
      onFileOpened: (listener) => opened.subscribe(() => listener(opened.get()!)),
      onBusy: (isBusy) => isRunning.set(isBusy),
    });
  } catch (error) {
    if (text === undefined) throw error;
    sheet.hidden = true;
    showUnreadable(shelf, text, error);
  }
}

// Before Univer starts, so that it hears the keys after this does.
letKeyboardLeave(bar, sheet, pane);
start().catch(showFailure);
