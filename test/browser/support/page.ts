import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import type { Site } from "./server.ts";

export interface WatchedPage {
  page: Page;
  /** Addresses outside the site that the page or its workers asked for. All were blocked. */
  outside: string[];
  /** Uncaught errors. */
  errors: string[];
}

/** Without a graphics card, each frame of a spinner or a fade is drawn by the cores that the tests are waiting for. */
function stillAnimations(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("*, ::before, ::after { animation-duration: 0s !important; transition: none !important }");
  document.adoptedStyleSheets.push(sheet);
}

/** A blank page with a profile of its own, which can reach the site and nothing else. */
export async function watchedPage(
  browser: Browser,
  site: Site,
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const context = await browser.newContext({ reducedMotion: "reduce", ...options });
  await context.addInitScript(stillAnimations);
  const outside: string[] = [];
  const errors: string[] = [];
  const { host } = new URL(site.url);
  await context.route(
    (url) => url.host !== host,
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  await context.routeWebSocket(
    (url) => url.host !== host,
    (socket) => {
      outside.push(socket.url());
      return socket.close();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  return { page, outside, errors };
}
