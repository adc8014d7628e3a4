#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { isInputError } from "../model/errors.ts";
import { reasonOf } from "./failure.ts";
import { createProgram } from "./program.ts";
import { say } from "./terminal.ts";

// Each worker compiles the engine afresh, which takes longer than a day's plan. Less inlining saves a fifth of that.
setFlagsFromString("--max-inlined-bytecode-size-cumulative=250");

const FAILED = 1;
const BAD_INPUT = 2;

function packageVersion(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.resolve("ttga")), "utf8")).version;
}

// The exit code is set, never forced: process.exit would cut short output that is still on its way down a pipe.
function fail(message: string, code: number): void {
  say(`ttga: ${message}`);
  process.exitCode = code;
}

// A reader such as `head` may leave early. That is no failure, and the report is still wanted.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(`The results could not be written: ${reasonOf(error)}.`, FAILED);
});
process.stderr.on("error", () => {});

try {
  await createProgram(packageVersion()).parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) fail(reasonOf(error), isInputError(error) ? BAD_INPUT : FAILED);
  else if (error.exitCode === 0) process.exitCode ??= 0;
  else if (error.code === "commander.help") process.exitCode = BAD_INPUT;
  else fail(error.message.replace(/^error: /, ""), BAD_INPUT);
}
