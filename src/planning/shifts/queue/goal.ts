import { countPaidHours } from "../../../model/shifts.ts";
import { largest, sum } from "../../../model/sums.ts";
import { priceShortfall } from "../covering.ts";
import type { Term } from "../rota/builder.ts";
import { type Goal, pricePeople, type Rota } from "../rota/programme.ts";
import type { Demands } from "./demands.ts";
import { climb } from "./steps.ts";
import type { Task } from "./task.ts";
import { IN_HAND, type Total, type Wants } from "./wants.ts";

/** A slot's shortfall is priced in so many equal parts, each dearer than the last, so that too few people are shared evenly. */
const GRADES = 8;
/** Wished-for service is worth this many times what the plan's people cost, for each whole allowance. */
const WORTH = 50;

function imposeSlot({ builder, cover }: Rota, slot: number, least: number, price: number, uses: Term[][]): void {
  const atWork = cover[slot];
  const grades = Math.min(GRADES, least);
  if ("people" in atWork) {
    for (let grade = 0; grade < grades; grade++)
      builder.fixedCost +=
        price * Math.max(0, least - atWork.people - (grade * least) / grades) * (grade === 0 ? 1 : GRADES / grades);
    return;
  }
  const short = Array.from({ length: grades }, (_, grade): Term => {
    return [builder.addFraction(price * (1 + (grade * GRADES) / grades), least / grades), 1];
  });
  // The same people count for each total that the slot belongs to.
  for (const steps of uses.length > 0 ? uses : [[]]) builder.addRow([[atWork.unknown, 1], ...short, ...steps], least);
}

/** Gives the unknowns of each slot's steps, as terms that use up its cover. */
function imposeTotal(
  { builder, cover }: Rota,
  { steps, wanted, arrivals }: Total,
  least: number[],
  price: number,
): [number, Term[]][] {
  const gains = wanted.map((): Term[] => []);
  const left = [...wanted];
  const used = [...steps].map(([slot, own]): [number, Term[]] => {
    const atWork = cover[slot];
    if ("people" in atWork) {
      left.forEach((_, promise) => (left[promise] -= climb(own, atWork.people - least[slot], promise)));
      return [slot, []];
    }
    const unknowns = own.map(({ people, gain }) => {
      const unknown = builder.addFraction(0, people);
      gain.forEach((value, promise) => gains[promise].push([unknown, (100 * value) / people / arrivals]));
      return unknown;
    });
    return [slot, unknowns.map((unknown) => [unknown, -1])];
  });
  // In hundredths of the allowance, which keeps the weights near 1.
  gains.forEach((terms, promise) =>
    builder.addRow([...terms, [builder.addFraction((price * arrivals) / 100), 1]], (100 * left[promise]) / arrivals),
  );
  return used;
}

function imposeHours({ builder, tallies, held }: Rota, hours: number): void {
  const spent = pricePeople(held, { price: ({ type }) => countPaidHours(type) });
  const terms = tallies.map(({ starts, candidates }): Term => [
    starts.unknowns.at(-1)!,
    countPaidHours(candidates[0].type),
  ]);
  builder.addRow(terms, -Infinity, Math.max(0, hours - spent) + 1e-7);
}

/** The cheapest shifts that give what is wanted. What they cannot give is priced, so that there is always an answer. */
export function writeGoal({ ground, offer, plan }: Task, { hours }: Demands, { least, totals }: Wants): Goal {
  const { arrivals, slotSeconds } = ground.brief.scenario;
  const costs = offer.shiftTypes.map(({ cost }) => cost);
  const perSlot = largest(offer.shiftTypes.map(({ cost, length }) => (cost * slotSeconds) / length)) || 1;
  const priceMiss = (total: Total): number =>
    total.isWish
      ? (WORTH * perSlot * sum(plan)) / sum(arrivals)
      : (2 * (largest(costs) || 1)) / (IN_HAND * total.arrivals);
  return {
    seats: ground.ceilings,
    price: ({ type }) => type.cost,
    impose(rota) {
      const used = totals.map((total) => new Map(imposeTotal(rota, total, least, priceMiss(total))));
      least.forEach((people, slot) => {
        const uses = used.filter((steps) => steps.has(slot)).map((steps) => steps.get(slot)!);
        if (people > 0 || uses.length > 0) imposeSlot(rota, slot, people, priceShortfall(costs), uses);
      });
      if (hours < Infinity) imposeHours(rota, hours);
    },
  };
}
