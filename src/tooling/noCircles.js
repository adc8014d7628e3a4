// An ESLint rule. The import plugins' own no-cycle passes over imports of types, which tie files together just as much.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import typescript from "typescript";

const importsByFile = new Map();

/** Static, dynamic and type imports of the project's own files, which always carry their extension. */
function findImports(file, text) {
  return typescript
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.[jt]sx?$/.test(fileName))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(file), fileName), at: pos }));
}

function readImports(file) {
  if (!importsByFile.has(file)) {
    importsByFile.set(file, existsSync(file) ? findImports(file, readFileSync(file, "utf8")) : []);
  }
  return importsByFile.get(file);
}

function findPath(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return null;
  seen.add(from);
  for (const { file } of readImports(from)) {
    const rest = findPath(file, to, seen);
    if (rest) return [from, ...rest];
  }
  return null;
}

export const noCircles = {
  meta: { type: "problem", schema: [] },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      importsByFile.set(filename, findImports(filename, sourceCode.text));
      for (const { file, at } of importsByFile.get(filename)) {
        const circle = findPath(file, filename, new Set())?.map((step) => relative(cwd, step));
        if (circle) report({ loc: sourceCode.getLocFromIndex(at), message: `A circle: ${circle.join(" → ")}.` });
      }
    },
  }),
};
