// office.js checks the API set of some calls only, and of no setter. Microsoft's typings name it for each.
import { readdirSync, readFileSync } from "node:fs";
import typescript from "typescript";

const FOLDER = "src/hosts/excel";

test("every member of Excel's that the host uses is in the API set that the manifest asks for", () => {
  const floor = Number(/"ExcelApi" MinVersion="1\.(\d+)"/.exec(readFileSync("manifest.xml", "utf8"))![1]);
  const files = readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`);
  const options = { types: ["office-js"], lib: ["lib.es2023.d.ts"], moduleResolution: 100, module: 200 };
  const program = typescript.createProgram(files, options);
  const checker = program.getTypeChecker();
  const versions = new Map<string, number>();
  function visit(node: typescript.Node): void {
    if (typescript.isPropertyAccessExpression(node)) {
      const member = checker.getSymbolAtLocation(node.name)?.declarations?.[0];
      const isOffice = member?.getSourceFile().fileName.includes("office-js");
      const set =
        isOffice &&
        /\[Api set: Excel(\w+) 1\.(\d+)/.exec(member!.getFullText().slice(0, member!.getLeadingTriviaWidth()));
      if (set) versions.set(node.getText(), set[1] === "Api" ? Number(set[2]) : Infinity);
    }
    node.forEachChild(visit);
  }
  for (const file of files) visit(program.getSourceFile(file)!);
  expect(versions.get("worksheet.showGridlines")).toBe(8);
  expect([...versions].filter(([, version]) => version > floor)).toEqual([]);
});
