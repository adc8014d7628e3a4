import { once } from "node:events";
import { get } from "node:http";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import { serverOptions } from "../../src/tooling/serverOptions.ts";

test("the development server gives Excel on the web an icon, and nothing to a request for another host", async () => {
  const compiler = webpack({ mode: "none", entry: {}, stats: "none", infrastructureLogging: { level: "none" } });
  compiler.hooks.thisCompilation.tap("icon", (build) => build.emitAsset("icon.png", new webpack.sources.RawSource("")));
  const options = { ...serverOptions({}), server: "http", port: 0, client: false, setupExitSignals: false } as const;
  const server = new DevServer(options, compiler);
  await server.start();
  const { address, port } = server.server!.address() as any;
  async function statusFor(host: string) {
    const headers = { host: `${host}:${port}`, "sec-fetch-mode": "no-cors", "sec-fetch-site": "cross-site" };
    const [response] = await once(get({ host: address, port, path: "/icon.png", headers, agent: false }), "response");
    return response.resume().statusCode;
  }
  try {
    expect(await statusFor("localhost")).toBe(200);
    expect(await statusFor("other.invalid")).toBe(403);
  } finally {
    await server.stop();
  }
});
