import { FluentProvider, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { messageOf } from "./messageOf.ts";
import { Pane, type PaneHost } from "./pane.tsx";
import { Notice } from "./parts/notice.tsx";
import { chooseTheme, useDark } from "./parts/scheme.ts";
import { openingOf } from "./state/opening.ts";

export interface PaneOptions extends PaneHost {
  /** Without an answer, the pane follows the system's setting. */
  isHostDark?(): boolean | undefined;
}

type Content = (isDark: boolean) => ReactNode;

const useStyles = makeStyles({ root: { height: "100%", overflowWrap: "anywhere" } });

function Themed({ isHostDark, content }: Pick<PaneOptions, "isHostDark"> & { content: Content }): ReactNode {
  const styles = useStyles();
  const isDark = useDark(isHostDark);
  return (
    <FluentProvider
      theme={chooseTheme(isDark)}
      className={styles.root}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      {content(isDark)}
    </FluentProvider>
  );
}

/** Fills `element`, which needs a height of its own, with the pane. Returns the function that takes it away. */
export function mountPane(element: HTMLElement, { isHostDark, ...host }: PaneOptions): () => void {
  const root = createRoot(element, { onUncaughtError });
  let isMounted = true;

  function show(content: Content): void {
    if (isMounted) root.render(<Themed isHostDark={isHostDark} content={content} />);
  }

  async function open(): Promise<void> {
    const opening = await openingOf(host.workbook);
    show((isDark) => <Pane {...host} opening={opening} dark={isDark} />);
  }

  // React empties the element after a fault, and closing the pane does not reload it: the runtime lives on.
  function onUncaughtError(error: unknown): void {
    reportError(error);
    show(() => (
      <Notice intent="error" action={{ label: "Try again", onClick: open }}>
        The pane stopped ({messageOf(error)}). Your workbook is as it was.
      </Notice>
    ));
  }

  void open();
  return () => {
    isMounted = false;
    root.unmount();
  };
}
