import type { Highs, Model, ModelData, OptionValue } from "highs";
import type { Covering } from "./covering.ts";

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it loads on first use. A failed download is tried again the next time. */
export function loadSolver(): Promise<Highs> {
  loading ??= import("highs")
    .then((module) => module.default())
    .catch((cause: unknown) => {
      loading = undefined;
      throw new Error("The shift solver could not be loaded. Check the connection, then try again.", { cause });
    });
  return loading;
}

/** An unknown from 0 to `upper`, with its weight in each row that it stands in. */
export interface Unknown {
  cost: number;
  upper: number;
  /** Stays a fraction where the others must be whole. */
  isFraction?: boolean;
  rows: number[];
  weights: number[];
}

/** Minimise the cost of the unknowns, with each row's sum between its bounds. */
export interface Programme {
  unknowns: Unknown[];
  rows: { lower: number; upper: number }[];
}

/** One unknown for each choice; one row for each period, then one for each cap. */
export function programmeOf({ need, caps, choices }: Covering): Programme {
  const unknowns = choices.map(({ periods, cost, cap }) => {
    const rows: number[] = [];
    for (const { from, to } of periods) for (let row = from; row < to; row++) if (need[row] > 0) rows.push(row);
    if (cap !== null) rows.push(need.length + cap);
    return { cost, upper: Infinity, rows, weights: rows.map(() => 1) };
  });
  const rows = [...need.map((lower) => ({ lower, upper: Infinity })), ...caps.map((upper) => ({ lower: 0, upper }))];
  return { unknowns, rows };
}

export interface Search {
  /** Limits the work by a count and never by the clock, so that the same input gives the same answer anywhere. */
  maxNodes: number;
  /** Stops once no answer can be cheaper by more than this. */
  allowedGap?: number;
  /** A valid answer to start from. Its fractions may be left at 0. */
  start: number[];
}

export interface Found {
  values: number[];
  /** No answer costs less. */
  bound: number;
}

export interface Whole extends Found {
  cost: number;
}

/** The best answer in whole numbers that the search finds. It is never worse than the one it starts from. */
export function solveWhole(highs: Highs, programme: Programme, { maxNodes, allowedGap = 0, start }: Search): Whole {
  const options = {
    mip_max_nodes: maxNodes,
    mip_rel_gap: 0,
    mip_abs_gap: Math.max(1e-6, allowedGap),
    // Cuts, strong branching and presolve gain little on covering problems: without them the search takes half the time.
    presolve: "off",
    mip_pscost_minreliable: 0,
    mip_pool_soft_limit: 1,
    mip_lp_age_limit: 1,
    mip_heuristic_run_feasibility_jump: false,
  };
  const { continuous, integer } = highs.constants.variableType;
  const integrality = Int32Array.from(programme.unknowns, ({ isFraction }) => (isFraction ? continuous : integer));
  return withModel(highs, { ...modelData(programme), integrality }, options, (model) => {
    model.setSolution({ colValue: start });
    model.run();
    const values = Array.from(model.getSolution().colValue, (value) => Math.abs(Math.round(value)));
    return { values, cost: model.getObjectiveValue(), bound: Number(model.info.get("mip_dual_bound")) };
  });
}

export interface Relaxed extends Found {
  /** For each unknown, how far above the bound any answer that uses it must be. */
  reducedCosts: Float64Array;
}

const PRIMAL_SIMPLEX = 4;

/**
 * Solves with fractions allowed, then `rounds` more times with the costs that `reprice` gives for the answer before.
 * The bound is that of the true costs.
 */
export function solveRelaxed(
  highs: Highs,
  programme: Programme,
  rounds: number,
  reprice: (values: number[]) => number[],
): Relaxed {
  return withModel(highs, modelData(programme), { presolve: "off" }, (model) => {
    const solve = (): number[] => {
      const { modelStatus } = model.run();
      if (modelStatus !== highs.constants.modelStatus.optimal) {
        throw new Error(`The shift solver stopped with status ${modelStatus}.`);
      }
      return Array.from(model.getSolution().colValue, (value) => (value > 1e-6 ? value : 0));
    };
    let values = solve();
    const bound = model.getObjectiveValue();
    const reducedCosts = model.getSolution().colDual;
    // New costs leave the last answer valid, which is where the primal method starts.
    model.options.set("simplex_strategy", PRIMAL_SIMPLEX);
    for (let round = 0; round < rounds; round++) {
      model.changeColsCost({ kind: "range", from: 0, to: values.length - 1 }, reprice(values));
      values = solve();
    }
    return { values, bound, reducedCosts };
  });
}

function withModel<Result>(
  highs: Highs,
  data: ModelData,
  options: Record<string, OptionValue>,
  use: (model: Model) => Result,
): Result {
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, ...options });
    return use(model);
  });
}

export function modelData({ unknowns, rows }: Programme): ModelData {
  const size = { numCols: unknowns.length, numRows: rows.length };
  const starts = new Int32Array(unknowns.length + 1);
  unknowns.forEach((unknown, index) => (starts[index + 1] = starts[index] + unknown.rows.length));
  const indices = new Int32Array(starts[unknowns.length]);
  const values = new Float64Array(indices.length);
  unknowns.forEach((unknown, index) => {
    indices.set(unknown.rows, starts[index]);
    values.set(unknown.weights, starts[index]);
  });
  return {
    ...size,
    colCost: unknowns.map(({ cost }) => cost),
    colLower: new Float64Array(unknowns.length),
    colUpper: unknowns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: { format: "csc", ...size, starts, indices, values },
  };
}
