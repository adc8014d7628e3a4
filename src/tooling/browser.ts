import { existsSync } from "node:fs";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";

// Without these, Chromium calls its maker at every start.
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const THRIFTY = [
  // Otherwise the first stack trace has V8 parse the sheet's whole bundle five times more, for its line numbers.
  "--js-flags=--no-enable-lazy-source-positions",
];
const UNWANTED_FEATURES = [
  // Chromium's own toolbar and address bar are web pages, which cost each test a second or more.
  "InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
  // A script that is parsed as it arrives is parsed again on each visit, though the tab still holds it compiled.
  "ScriptStreaming",
  // Only the last such flag counts, so Playwright's are repeated.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
  "LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect",
  "TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion",
];
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function inEach(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [path.join(folder, file)] : [])));
}

/** The Chromium, Chrome or Edge for the browser tests: the one that TTGA_BROWSER names, or else one that is installed. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (env.TTGA_BROWSER) {
    if (existsSync(env.TTGA_BROWSER)) return env.TTGA_BROWSER;
    throw new Error(`TTGA_BROWSER is ${env.TTGA_BROWSER}, but there is no such file.`);
  }
  return [
    ...inEach((env.PATH ?? "").split(path.delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...inEach([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
    chromium.executablePath(),
  ].find((file) => existsSync(file));
}

export async function launchBrowser(env: NodeJS.ProcessEnv = process.env): Promise<Browser> {
  const executablePath = findBrowser(env);
  if (!executablePath)
    throw new Error("No browser found. Run `npm test`, which gets one, or set TTGA_BROWSER to its path.");
  const args = [...QUIET, ...THRIFTY, `--disable-features=${UNWANTED_FEATURES.join()}`];
  return chromium.launch({ executablePath, args, env });
}
