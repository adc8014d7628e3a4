import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { setTimeout } from "node:timers/promises";

// Microsoft's tool is 450 MB, so only those who have an Excel fetch it. What it prints is known for this version.
const TOOL = "npx --yes office-addin-debugging@7.0.0";
const LAST_OUTPUT_MILLISECONDS = 1000;

export function hasExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

/** The tool exits with 0 even when it has failed, so only its own last word counts as success. */
async function succeeds(command: string, lastWord: string): Promise<boolean> {
  const child = spawn(command, { shell: true, stdio: ["inherit", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const closed = new Promise((resolve) => child.stdout.on("close", resolve));
  const [status] = await once(child, "exit").catch(() => [1]);
  // An Excel that the tool has started may hold the pipe open.
  await Promise.race([closed, setTimeout(LAST_OUTPUT_MILLISECONDS, null, { ref: false })]);
  (child.stdout as Socket).unref();
  return status === 0 && output.includes(lastWord) && !output.includes("Unable to ");
}

/** Registers manifest.xml with the desktop Excel and opens a workbook with it. */
export function sideload(tool = TOOL): Promise<boolean> {
  return succeeds(`${tool} start manifest.xml desktop --app excel --no-debug`, "Started.");
}

export function unload(tool = TOOL): Promise<boolean> {
  return succeeds(`${tool} stop manifest.xml desktop`, "Debugging has been stopped.");
}
