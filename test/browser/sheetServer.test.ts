import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { statSync, utimesSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";

const command = (...flags: string[]) => ["--import", "tsx", "browser-sheet/serve.ts", "--no-open", ...flags];
const run = (...flags: string[]) => spawnSync(process.execPath, command(...flags), { encoding: "utf8" });

const built = statSync("dist/try/index.html").mtime;
// A source file saved since `npm test` began would have the server build again, under the other tests' feet.
beforeEach(() => utimesSync("dist/try/index.html", new Date(), new Date(Date.now() + 60_000)));
afterAll(() => utimesSync("dist/try/index.html", built, built));

test("the sheet is served on the port asked for, and never on another, since each has its own workbook", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  await once(other, "listening");
  const port = String((other.address() as AddressInfo).port);
  const refused = run("--port", port);
  await once(other.close(), "close");
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain(`Port ${port} is in use`);

  const server = spawn(process.execPath, command("--port", port));
  try {
    const url = `http://127.0.0.1:${port}/`;
    let said = "";
    for await (const text of server.stdout.iterator({ destroyOnReturn: false }))
      if ((said += text).includes(url)) break;
    const page = await (await fetch(url)).text();
    const script = await fetch(url + /<script[^>]* src="([^"]+)"/.exec(page)![1]);
    expect([script.status, script.headers.get("content-type")]).toEqual([200, "text/javascript"]);
    await script.body?.cancel();
    expect((await fetch(`${url}package.json`)).status).toBe(404);
  } finally {
    server.kill();
  }
});

test("a port that is no number is refused with the usage", () => {
  const { status, stderr } = run("--port", "eighty");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--port takes a number.*\nUsage/)]);
});
