// `npm run try`: builds the browser sheet if it is out of date, serves it to this machine alone, and opens it.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { parseArgs } from "node:util";
import open from "open";
import sirv from "sirv";

/** A browser keeps a workbook for each address, so the port never changes by itself. */
const DEFAULT_PORT = 3742;
const HOST = "127.0.0.1";
const USAGE = "Usage: npm run try -- [--port NUMBER] [--no-open]";
const SOURCES = ["src", "functions", "taskpane", "browser-sheet", "webpack.config.js", "package-lock.json"];

const root = path.join(import.meta.dirname, "..");
const site = path.join(root, "dist/try");

function fail(message: string, code = 1): never {
  console.error(message);
  process.exit(code);
}

function readFlags(): { port: number; opens: boolean } {
  try {
    const { values } = parseArgs({ options: { port: { type: "string" }, "no-open": { type: "boolean" } } });
    const port = Number(values.port ?? DEFAULT_PORT);
    if (!Number.isInteger(port) || port < 1 || port > 65535) throw new Error("--port takes a number from 1 to 65535.");
    return { port, opens: !values["no-open"] };
  } catch (error) {
    return fail(`${(error as Error).message}\n${USAGE}`, 2);
  }
}

/** 0 where there is no such file. */
function lastChange(file: string): number {
  const stats = statSync(file, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(file).map((name) => lastChange(path.join(file, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

function buildIfNeeded(): void {
  const built = lastChange(path.join(site, "index.html"));
  if (SOURCES.every((source) => lastChange(path.join(root, source)) < built)) return;
  console.log("Building the sheet. This takes up to a minute, once.");
  try {
    execSync("npm run --silent build:try", { cwd: root, stdio: "inherit" });
  } catch {
    fail("The sheet could not be built. Run `npm install`, then try again.");
  }
}

const { port, opens } = readFlags();
const url = `http://${HOST}:${port}/`;
buildIfNeeded();
createServer(sirv(site, { dev: true, etag: true }))
  .on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code !== "EADDRINUSE") fail(`The sheet could not be served: ${message}`);
    fail(
      `Port ${port} is in use. If the sheet is running already, open ${url}\n` +
        "Otherwise choose a port with `npm run try -- --port NUMBER`. Each port has a workbook of its own.",
    );
  })
  .listen(port, HOST, () => {
    console.log(`The sheet is at ${url}\nPress Ctrl+C to stop. Your workbook stays in the browser.`);
    if (opens) open(url).catch(() => console.log("No browser could be started: open that address yourself."));
  });
