// `npm run build:site`: the add-in as static files, with a manifest for the address at which they will stand.
import { existsSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { Command } from "commander";
import { isInputError } from "../model/errors.ts";
import { addinCompiler } from "./addinCompiler.ts";
import { siteUrl } from "./address.ts";

const DEFAULT_FOLDER = "dist/site";

async function buildSite(url: string, folder: string): Promise<void> {
  const compiler = await addinCompiler({ url }, { outputPath: folder });
  const stats = await promisify(compiler.run.bind(compiler))();
  if (stats?.hasErrors()) return program.error(stats.toString("errors-only"));
  console.log(
    `Built ${folder}. Copy its files to ${url}, then roll out ${url}manifest.xml: see docs/how-to/roll-out.md.`,
  );
}

const program: Command = new Command("npm run build:site --")
  .argument("<address>", "the HTTPS address of the folder that will hold the site")
  .option("--out <folder>", `a new or empty folder to build in, instead of ${DEFAULT_FOLDER}`)
  .showHelpAfterError("Example: npm run build:site -- https://tools.example.com/ttga/")
  .action(async (address: string, { out }: { out?: string }) => {
    const url = siteUrl(address);
    // npm runs scripts in the project's folder, wherever the user stands.
    const folder = out ? path.resolve(process.env.INIT_CWD ?? "", out) : DEFAULT_FOLDER;
    if (!out) rmSync(folder, { recursive: true, force: true });
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      program.error(`${folder} is not empty. Give --out a new or empty folder.`, { exitCode: 2 });
    }
    await buildSite(url, folder);
  });

await program.parseAsync().catch((error) => {
  if (!isInputError(error)) throw error;
  program.error(error.message, { exitCode: 2 });
});
