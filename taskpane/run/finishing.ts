// All that only a run needs, loaded in one piece when the first one starts.
export { compare } from "../../src/jobs/compare.ts";
export { ResultSection } from "../result/resultSection.tsx";
export { writeResults } from "./writeResults.ts";
