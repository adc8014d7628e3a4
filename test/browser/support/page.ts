import type { Browser, Page, ViewportSize } from "playwright-core";
import type { Site } from "./server.ts";

export interface WatchedPage {
  page: Page;
  /** Addresses outside the site that the page or its workers asked for. All were blocked. */
  outside: string[];
  /** Uncaught errors. */
  errors: string[];
  /** Leaves the site, wipes all that it stored, and hands the tab on to the next test. */
  close(): Promise<void>;
}

interface Device {
  viewport: ViewportSize;
  /** The page starts a worker for each core that it is told of, and each worker compiles the engine anew. */
  cores: number;
}

/** A used tab still holds the site's scripts compiled, so it loads them in half the time of a new one. */
const spareTabs = new WeakMap<Browser, Page>();
const PATIENCE = 30_000;

/** Without a graphics card, each frame of a spinner or a fade is drawn by the cores that the tests are waiting for. */
function stillAnimations(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("*, ::before, ::after { animation-duration: 0s !important; transition: none !important }");
  document.adoptedStyleSheets.push(sheet);
}

async function takeTab(browser: Browser, viewport: ViewportSize): Promise<Page> {
  const spare = spareTabs.get(browser);
  spareTabs.delete(browser);
  if (spare) {
    spare.setDefaultTimeout(PATIENCE);
    await Promise.all([spare.setViewportSize(viewport), spare.emulateMedia({ colorScheme: "light" })]);
    return spare;
  }
  const context = await browser.newContext({ viewport, reducedMotion: "reduce" });
  await context.addInitScript(stillAnimations);
  return context.newPage();
}

/** An empty page of the site's origin, from which its storage can be reached. */
export async function visitBlank(page: Page, site: Site): Promise<void> {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }), { times: 1 });
  await page.goto(`${site.url}blank`);
}

async function wipeTab(page: Page, site: Site): Promise<void> {
  const context = page.context();
  await Promise.all(context.pages().map((other) => other !== page && other.close()));
  await visitBlank(page, site);
  await page.evaluate(async () => {
    localStorage.clear();
    sessionStorage.clear();
    for (const { name } of await indexedDB.databases()) {
      await new Promise((onsuccess, onerror) => Object.assign(indexedDB.deleteDatabase(name!), { onsuccess, onerror }));
    }
  });
  await Promise.all([page.unrouteAll(), context.unrouteAll(), context.clearPermissions()]);
}

/** A blank page with an empty profile, which can reach the site and nothing else. */
export async function watchedPage(browser: Browser, site: Site, { viewport, cores }: Device): Promise<WatchedPage> {
  const page = await takeTab(browser, viewport);
  const coresScript = await page.addInitScript(
    (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
    cores,
  );
  const outside: string[] = [];
  const errors: string[] = [];
  const { host } = new URL(site.url);
  await page.context().route(
    (url) => url.host !== host,
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  // The newest handler answers, so those of the tab's earlier tests hear nothing.
  await page.context().routeWebSocket(
    (url) => url.host !== host,
    (socket) => {
      outside.push(socket.url());
      return socket.close();
    },
  );
  const noteError = (error: Error) => errors.push(error.stack ?? error.message);
  page.on("pageerror", noteError);
  async function close(): Promise<void> {
    page.off("pageerror", noteError);
    await wipeTab(page, site);
    await coresScript.dispose();
    const displaced = spareTabs.get(browser);
    spareTabs.set(browser, page);
    if (displaced !== page) await displaced?.context().close();
  }
  return { page, outside, errors, close };
}
