// No current schema can be had offline, so these are the rules in Microsoft's manifest reference that Excel enforces.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { NAMESPACE } from "../../functions/catalogue.ts";
import { siteFiles } from "../../src/tooling/siteFiles.ts";

const URL = "https://tools.example.com/r&d/ttga/";
const files = siteFiles(URL);
const xml = files["manifest.xml"] as string;
const { functions } = JSON.parse(files["functions.json"] as string);
const app = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", removeNSPrefix: true }).parse(
  xml,
).OfficeApp;
const { Host: host } = app.VersionOverrides.Hosts;
const { Images, Urls, ShortStrings, LongStrings } = app.VersionOverrides.Resources;
const resources = new Map<string, string>(
  [Images.Image, Urls.Url, ShortStrings.String, LongStrings.String]
    .flat()
    .map(({ id, DefaultValue }) => [id, DefaultValue]),
);
const extension = host.AllFormFactors.ExtensionPoint;
const button = host.DesktopFormFactor.ExtensionPoint.OfficeTab.Group.Control;
const fileAt = (url: string) => files[url.slice(URL.length)];

describe("the manifest", () => {
  test("is well formed, with its elements in the schema's order", () => {
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(
      Object.keys(app)
        .filter((name) => /^[A-Z]/.test(name))
        .join(" "),
    ).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
        "Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(app.Id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(app.Version).toMatch(/^[1-9]\d*(\.\d+){3}$/);
    expect(app.Permissions).toBe("ReadWriteDocument");
  });

  test("asks for the API floor that the browser tests hold", () => {
    const sets = app.Requirements.Sets.Set.map(({ Name, MinVersion }: any) => `${Name} ${MinVersion}`);
    expect(sets).toEqual(["SharedRuntime 1.1", "CustomFunctionsRuntime 1.3", "ExcelApi 1.12"]);
  });

  test("gives the functions, the commands and the pane one long-lived runtime", () => {
    expect(Object.keys(host)[0]).toBe("Runtimes");
    const { resid, lifetime } = host.Runtimes.Runtime;
    const users = [extension.Page.SourceLocation, host.DesktopFormFactor.FunctionFile, button.Action.SourceLocation];
    expect(users).toEqual([{ resid }, { resid }, { resid }]);
    expect(lifetime).toBe("long");
    expect(resources.get(resid)).toBe(app.DefaultSettings.SourceLocation.DefaultValue);
    expect(xml).not.toContain("TaskpaneId");
  });

  test("defines each resource that it uses, and no other, within the lengths allowed", () => {
    const used = [...xml.matchAll(/resid="(.*?)"/g)].map(([, id]) => id);
    expect(new Set(used)).toEqual(new Set(resources.keys()));
    const longest = (texts: string[]) => Math.max(...texts.map((text) => text.length));
    const texts = (list: any[]) => list.map(({ DefaultValue }) => DefaultValue);
    expect(longest(used)).toBeLessThanOrEqual(32);
    expect(longest(texts([...ShortStrings.String, app.DisplayName]))).toBeLessThanOrEqual(125);
    expect(longest(texts([...LongStrings.String, app.Description]))).toBeLessThanOrEqual(250);
  });

  test("points only at the site's own files", () => {
    const urls = [...xml.matchAll(/DefaultValue="(\w+:\/\/.*?)"/g)].map(([, url]) => url.replaceAll("&amp;", "&"));
    expect(urls.filter((url) => !url.startsWith(URL))).toEqual([]);
    // These two come from webpack, and the browser tests load them.
    expect(new Set(urls.filter((url) => !fileAt(url)))).toEqual(new Set([`${URL}taskpane.html`, `${URL}functions.js`]));
  });

  test("has icons of the sizes that it says", () => {
    const sizeOf = (url: string) => [16, 20].map((offset) => (fileAt(url) as Buffer).readUInt32BE(offset));
    const ribbon = button.Icon.Image.map(({ size, resid }: any) => [Number(size), ...sizeOf(resources.get(resid)!)]);
    expect(ribbon).toEqual([16, 32, 80].map((size) => [size, size, size]));
    expect([app.IconUrl, app.HighResolutionIconUrl].map(({ DefaultValue }) => sizeOf(DefaultValue))).toEqual([
      [32, 32],
      [64, 64],
    ]);
  });
});

describe("functions.json", () => {
  test("is the manifest's metadata, and with its namespace gives the published signatures", () => {
    expect(resources.get(extension.Metadata.SourceLocation.resid)).toBe(`${URL}functions.json`);
    const namespace = resources.get(extension.Namespace.resid);
    expect(namespace).toBe(NAMESPACE);
    const signatures = functions.map(({ name, parameters }: any) => {
      const names = parameters.map(({ name, optional }: any) => (optional ? `[${name}]` : name));
      return `${namespace}.${name}(${names.join(", ")})`;
    });
    expect(signatures).toEqual([
      "TTGA.STAFF(arrivals, handleTime, targetWait, serviceLevel, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.TPOD(staff, arrivals, handleTime, targetWait, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.MPS(arrivals, handleTime, targetWait, serviceLevel, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.PERF(staff, arrivals, handleTime, targetWait, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.SUMMARY(staff, arrivals, handleTime, targetWait, serviceLevel, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.WHATIF(staff, arrivals, handleTime, targetWait, serviceLevel, [patience], [slotMinutes], [options], [bySlot], [slotStarts])",
      "TTGA.SHIFTS(required, slotStarts, shiftTypes, [options])",
      "TTGA.SCHEDULE(arrivals, handleTime, targetWait, serviceLevel, patience, slotStarts, shiftTypes, [options], [bySlot])",
      "TTGA.COVER(schedule, slotStarts)",
      "TTGA.FIT(history, targetWait, [options])",
      "TTGA.BACKTEST(history, targetWait, [options])",
      "TTGA.FORECAST(history, days, [options])",
    ]);
  });

  test.each(functions)(
    "$name has short help, and a page that explains each argument",
    ({ name, description, helpUrl, parameters }: any) => {
      for (const text of [description, ...parameters.map((parameter: any) => parameter.description)])
        expect(text).toMatch(/^.{20,255}$/);
      expect(fileAt(helpUrl)).toContain(`<h1>TTGA.${name}</h1>`);
      for (const parameter of parameters) expect(fileAt(helpUrl)).toContain(`<td><code>${parameter.name}</code></td>`);
    },
  );

  test("is what Microsoft's generator makes of the same signatures", async () => {
    const source = functions.map(({ name, description, helpUrl, parameters }: any) => {
      const tags = parameters.map((parameter: any) => `@param ${parameter.name} ${parameter.description}`);
      const list = parameters.map(({ name, optional }: any) => `${name}${optional ? "?" : ""}: any[][]`);
      const comment = [
        description,
        "@customfunction",
        "@cancelable",
        "@requiresAddress",
        `@helpurl ${helpUrl}`,
        ...tags,
      ];
      return `/**\n${comment.map((line) => ` * ${line}\n`).join("")} */
        async function ${name}(${list}, invocation: CustomFunctions.CancelableInvocation): Promise<any[][]> {}`;
    });
    const folder = mkdtempSync(path.join(tmpdir(), "ttga-"));
    writeFileSync(path.join(folder, "functions.ts"), source.join("\n"));
    const { errors, metadataJson } = await generateCustomFunctionsMetadata([path.join(folder, "functions.ts")]);
    rmSync(folder, { recursive: true });
    expect(errors).toEqual([]);
    expect(JSON.parse(files["functions.json"] as string)).toEqual(JSON.parse(metadataJson));
  });
});
