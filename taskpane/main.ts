import { problems } from "../functions/problems.ts";
import { excelWorkbook } from "../src/hosts/excel/workbook.ts";
import { browserPool } from "../src/jobs/browserPool.ts";
import { mountPane } from "./mount.tsx";

function say(text: string): void {
  document.getElementById("waiting")!.textContent = text;
}

/** Office has a theme of its own, whatever the system's. Asking for it throws where the host has none. */
function isOfficeDark(): boolean | undefined {
  try {
    const channels = Office.context.officeTheme.bodyBackgroundColor.match(/[\da-f]{2}/gi);
    return channels?.every((channel) => parseInt(channel, 16) < 128);
  } catch {
    return undefined;
  }
}

if (typeof Office === "undefined") {
  say("TTGA could not load Microsoft's office.js. Check the connection, then reopen the pane.");
} else {
  Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel) return say("This page is the TTGA add-in. Open it from the Home tab in Excel.");
    const options = { workbook: excelWorkbook(), pool: browserPool(), problems, isHostDark: isOfficeDark };
    mountPane(document.getElementById("pane")!, options);
  });
}
