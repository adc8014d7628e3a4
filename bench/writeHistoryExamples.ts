// `npx tsx bench/writeHistoryExamples.ts` writes the made-up report and log anew.
import { writeFileSync } from "node:fs";
import { writeExampleLog, writeExampleReport } from "./historyExamples.ts";

writeFileSync(new URL("../examples/history-report.csv", import.meta.url), writeExampleReport());
writeFileSync(new URL("../examples/history-log.csv", import.meta.url), writeExampleLog());
