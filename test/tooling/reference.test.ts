import { readFileSync } from "node:fs";
import { OPTIONS } from "../../src/input/options/options.ts";
import { helpPages } from "../../src/tooling/helpPages.ts";
import { reference, REFERENCE_FILE } from "../../src/tooling/reference.ts";

test("the reference agrees with the tables; if not, run `npm run docs:reference`", () => {
  // Prettier pads the tables.
  const unpadded = (markdown: string) => markdown.replace(/ +/g, " ").replace(/-{3,}/g, "---").replaceAll("\r", "");
  expect(unpadded(readFileSync(REFERENCE_FILE, "utf8"))).toBe(unpadded(reference()));
});

test("the help pages name every option, and link only to each other", () => {
  const pages = helpPages();
  for (const { name } of OPTIONS) expect(pages["help/staff.html"]).toContain(`<code>${name}</code>`);
  const links = Object.values(pages).flatMap((page) => [...page.matchAll(/<a href="(.*?)"/g)].map(([, link]) => link));
  const targets = links.map((link) => new URL(link, "https://example.com/help/").pathname.slice(1));
  expect(new Set(targets)).toEqual(new Set(Object.keys(pages)));
});
