import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCircles } from "./src/tooling/noCircles.js";

// A layer may import only the layers before it.
const LAYERS = [
  "model",
  "ttga",
  "evaluation",
  "planning",
  "history",
  "input",
  "report",
  "templates",
  "hosts",
  "jobs",
  "cli",
];
const ENGINE = LAYERS.slice(0, 5);
const HOST_GLOBALS = [
  "Excel",
  "Office",
  "OfficeExtension",
  "CustomFunctions",
  "window",
  "document",
  "process",
  "Buffer",
];

// Within input/, likewise.
const INPUT_STAGES = [
  "values",
  "options",
  "tables",
  "files",
  "forecast",
  "history",
  "shifts",
  "bySlot",
  "study",
  "cells",
];

function importRules(folder, layer, laterFolders = []) {
  const later = [...laterFolders, ...LAYERS.slice(LAYERS.indexOf(layer) + 1)];
  const forbidden = [...later, "tooling", "functions", "taskpane", "browser-sheet"].join("|");
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden})/`, message: "Imports run one way: see docs/architecture.md." }];
  const isEngine = ENGINE.includes(layer);
  if (isEngine) patterns.push({ regex: "^node:", message: "The engine runs in browsers too." });
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(isEngine ? HOST_GLOBALS : [])],
    },
  };
}

const layerRules = [
  ...LAYERS.map((layer) => importRules(layer, layer)),
  ...INPUT_STAGES.map((stage, index) => importRules(`input/${stage}`, "input", INPUT_STAGES.slice(index + 1))),
];

export default typescript.config(
  { ignores: ["dist", "out"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["{src,functions,taskpane,browser-sheet,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["{taskpane,browser-sheet}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: reactHooks.configs.recommended.rules,
  },
  {
    files: ["src/hosts/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  { plugins: { imports: { rules: { "no-circles": noCircles } } }, rules: { "imports/no-circles": "error" } },
  layerRules,
);
