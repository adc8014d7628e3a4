import { partOf } from "../../model/progress.ts";
import { hasCaps, NO_LEVEL, type Target, withLevels } from "../../model/target.ts";
import { writeBrief } from "../brief.ts";
import { inEverySlot } from "../spans/ground.ts";
import type { Advance, Draft } from "../steering/draft.ts";
import { advanceSearch, askForSimulation, type ConfidenceSearch, readStaff, startSearch } from "./search.ts";

/** All that a target asks but its level. More people break none of it. */
function keepFloorsAndCaps(target: Target): Target {
  return hasCaps(target)
    ? { ...withLevels(target, () => NO_LEVEL), confidence: null }
    : inEverySlot(target, target.levels);
}

/** The rounds of a plan with a confidence: those that `advanceOnAverage` takes for its floors and caps, then a search. */
export function planForConfidence(confidence: number, advanceOnAverage: Advance): Advance {
  return (request, last, onProgress) => {
    const { scenario, target, settings } = request;
    const brief = { ...writeBrief(scenario, target, settings), confidence, settings };
    const write = (draft: Draft, search: ConfidenceSearch): Draft => ({
      ...draft,
      search,
      staff: readStaff(search),
      toSimulate: askForSimulation(brief, search),
    });
    if (last?.draft.search) {
      const search = advanceSearch(brief, last.draft.search, last.simulation, onProgress);
      return write({ ...last.draft, round: last.draft.round + 1 }, search);
    }
    const floors = { ...request, target: keepFloorsAndCaps(brief.target) };
    const footing = advanceOnAverage(floors, last, partOf(onProgress, 0, 0.5));
    return footing.toSimulate ? footing : write(footing, startSearch(brief, footing.staff, partOf(onProgress, 0.5, 1)));
  };
}
