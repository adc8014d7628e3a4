import { InputError } from "../model/errors.ts";
import { type Evaluation, joinEvaluations } from "../model/measures.ts";
import type { OnProgress } from "../model/progress.ts";
import { mapStretches, type Scenario } from "../model/scenario.ts";
import type { Method, Settings } from "../model/settings.ts";
import { approximateMeasures } from "../ttga/approximations.ts";
import { Chain } from "./chain/chain.ts";
import { BeyondChain } from "./chain/limits.ts";
import { chainCanJudge, isCloseEnough } from "./chain/scope.ts";
import type { Detail } from "./chain/slotRunner.ts";
import { type ErlangModel, erlangMeasures } from "./erlang.ts";
import { defaultRuns } from "./simulation/runs.ts";
import { checkSimulationSize, simulate, type SimulationOptions } from "./simulation/simulate.ts";

export interface Question {
  scenario: Scenario;
  onDuty: number[];
  settings: Settings;
  detail: Detail;
}

/** A way to find how a plan performs. Each says for itself what it can judge, and its answer says how closely. */
export interface Engine {
  name: Evaluation["judge"];
  canJudge(scenario: Scenario): boolean;
  /** null where this plan turns out to be beyond it. */
  evaluate(question: Question, onProgress?: OnProgress): Evaluation | null;
}

const UNSETTLED =
  "staff: this plan is so close to overload that a repeating range never settles. Add staff, or use start=empty.";

function byStretch(
  { scenario, onDuty }: Question,
  onProgress: OnProgress | undefined,
  evaluate: (stretch: Scenario, onDuty: number[], onProgress: OnProgress) => Evaluation,
): Evaluation {
  return joinEvaluations(
    mapStretches(scenario, onProgress, (part, onPart) =>
      evaluate(part.scenario, onDuty.slice(part.from, part.to), onPart),
    ),
  );
}

const chain: Engine = {
  name: "chain",
  canJudge: chainCanJudge,
  evaluate(question, onProgress) {
    try {
      const evaluation = byStretch(question, onProgress, (stretch, onDuty, onPart) => {
        const part = new Chain(stretch, question.detail).evaluate(onDuty, onPart);
        if (!part) throw new InputError(UNSETTLED);
        return part;
      });
      return isCloseEnough(evaluation) ? evaluation : null;
    } catch (error) {
      if (error instanceof BeyondChain) return null;
      throw error;
    }
  },
};

/** The runs and the seed that a scenario is simulated with. Refuses one that is too large. */
export function simulationOptionsOf(scenario: Scenario, settings: Settings): SimulationOptions {
  const runs = settings.runs ?? defaultRuns(scenario);
  checkSimulationSize(scenario, runs);
  return { runs, seed: settings.seed };
}

const simulator: Engine = {
  name: "simulation",
  canJudge: () => true,
  evaluate: ({ scenario, onDuty, settings }, onProgress) =>
    asEvaluation(simulate(scenario, onDuty, simulationOptionsOf(scenario, settings), onProgress)),
};

/** A simulation's estimates without their intervals. */
export const asEvaluation = (simulation: Evaluation): Evaluation => joinEvaluations([simulation]);

const formula: Engine = {
  name: "formula",
  canJudge: () => true,
  evaluate: (question, onProgress) =>
    byStretch(question, onProgress, (stretch, onDuty) => ({
      judge: "formula",
      ...approximateMeasures(stretch, onDuty),
    })),
};

const erlang = (name: ErlangModel): Engine => ({
  name,
  canJudge: () => true,
  evaluate: ({ scenario, onDuty }) => ({ judge: name, ...erlangMeasures(name, scenario, onDuty) }),
});

/** The best first. The methods other than `refined` are judged by their own beliefs. */
const ENGINES: Record<Method, Engine[]> = {
  refined: [chain, simulator],
  formula: [formula],
  "erlang-a": [erlang("erlang-a")],
  "erlang-c": [erlang("erlang-c")],
};

/** The engines to ask about a scenario, in turn. The last always has an answer. */
export function chooseEngines(scenario: Scenario, method: Method = "refined"): Engine[] {
  return ENGINES[method].filter((engine) => engine.canJudge(scenario));
}
