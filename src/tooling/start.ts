// `npm start`: serves the add-in over HTTPS to this machine alone, and sideloads it where there is an Excel.
import path from "node:path";
import DevServer from "webpack-dev-server";
import { addinCompiler } from "./addinCompiler.ts";
import { DEVELOPMENT_URL } from "./address.ts";
import { serverOptions } from "./serverOptions.ts";
import { hasExcel, sideload } from "./sideload.ts";

const BY_HAND = `To use it in Excel on the web:
  1. Open ${DEVELOPMENT_URL}taskpane.html in your browser, and accept the certificate if it asks.
  2. In a workbook, choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  3. Choose ${path.resolve("manifest.xml")}
  4. If the browser asks whether Excel may reach your local network, allow it.
To use TTGA without Excel, run \`npm run try\`. docs/how-to/install.md has more.`;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Excel needs a certificate that the system trusts. Linux has no Excel, so a self-signed one spares it a sudo. */
async function certificate(): Promise<object> {
  if (process.platform !== "win32" && process.platform !== "darwin") return {};
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions().catch(({ message }: Error) =>
    fail(`The certificate for localhost could not be installed. Run \`npm start\` again and allow it.\n${message}`),
  );
}

const { port } = new URL(DEVELOPMENT_URL);
const compiler = await addinCompiler({}, { mode: "development" });
compiler.options.infrastructureLogging.level = "warn";
const built = new Promise<boolean>((resolve) =>
  compiler.hooks.done.tap("start", (stats) => resolve(!stats.hasErrors())),
);
const server = new DevServer(serverOptions(await certificate()), compiler);

// The server throws this outside any promise.
process.on("uncaughtException", (error: NodeJS.ErrnoException) =>
  fail(error.code === "EADDRINUSE" ? `Port ${port} is in use. Is \`npm start\` running already?` : String(error.stack)),
);
await server.start();
if (!(await built)) fail("The add-in could not be built.");

console.log(`The add-in is served at ${DEVELOPMENT_URL} until you press Ctrl+C.`);
if (!hasExcel()) console.log(`There is no desktop Excel here. ${BY_HAND}`);
else if (await sideload()) console.log("In Excel, choose Home > Plan staffing. `npm stop` takes the add-in out again.");
else console.error(`The add-in could not be sideloaded into the desktop Excel: the reason is above.\n${BY_HAND}`);
