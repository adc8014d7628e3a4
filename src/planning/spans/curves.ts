import { type ErlangModel, slotLoad, steadyState } from "../../evaluation/erlang.ts";
import type { Service } from "../../evaluation/judge.ts";
import type { Scenario } from "../../model/scenario.ts";

/** What the arrivals of one slot meet. */
export interface SlotService {
  level: number;
  abandoned: number;
  asa: number;
}

/** A slot's service for any number of people available. A fraction mixes the two nearest, as in the engines. */
export type Curve = (available: number) => SlotService;

/** Stands for a wait without bound, so that sums and differences stay numbers. */
const LONGEST_WAIT = 1e7;
/** Nearer than this to 0 or 1, a level tells nothing of where on its curve a slot is. */
const TELLING = { from: 1e-3, to: 1 - 1e-5 };
const TINY = 1e-9;
const NOBODY_ARRIVES: SlotService = { level: 1, abandoned: 0, asa: 0 };

export const serviceIn = ({ meanLevel, abandoned, asa }: Service, slot: number): SlotService => ({
  level: meanLevel[slot],
  abandoned: abandoned[slot],
  asa: Math.min(LONGEST_WAIT, asa[slot]),
});

export function readCurves(curves: Curve[], available: number[]): Service {
  const slots = curves.map((curve, slot) => curve(available[slot]));
  return {
    meanLevel: slots.map(({ level }) => level),
    abandoned: slots.map(({ abandoned }) => abandoned),
    asa: slots.map(({ asa }) => asa),
  };
}

function mix(fewer: SlotService, more: SlotService, share: number): SlotService {
  const between = (low: number, high: number): number => low + share * (high - low);
  const abandoned = between(fewer.abandoned, more.abandoned);
  const waited = between(fewer.asa * (1 - fewer.abandoned), more.asa * (1 - more.abandoned));
  return { level: between(fewer.level, more.level), abandoned, asa: abandoned < 1 ? waited / (1 - abandoned) : 0 };
}

function joinWholePeople(findService: Curve): Curve {
  const known = new Map<number, SlotService>();
  const at = (people: number): SlotService => known.get(people) ?? known.set(people, findService(people)).get(people)!;
  return (available) => {
    const whole = Math.floor(available);
    return available === whole ? at(whole) : mix(at(whole), at(whole + 1), available - whole);
  };
}

/** Each slot as its own steady state. The curves remember their points, so keep them from one round to the next. */
export function steadyCurves(scenario: Scenario, model: ErlangModel = "erlang-a"): Curve[] {
  return scenario.arrivals.map((count, slot) =>
    count === 0
      ? () => NOBODY_ARRIVES
      : joinWholePeople((servers) => {
          const { serviceLevel, abandoned, asa } = steadyState(model, scenario, slot, servers);
          return { level: serviceLevel, abandoned, asa: Math.min(LONGEST_WAIT, asa) };
        }),
  );
}

const toOdds = (share: number): number => Math.max(TINY, share) / Math.max(TINY, 1 - share);
const scaleOdds = (share: number, factor: number): number => (share * factor) / (1 - share + share * factor);

/** The whole number of people at which a curve is nearest to a level. */
function findNearest(curve: Curve, level: number, from: number): number {
  const wanted = Math.min(TELLING.to, Math.max(TELLING.from, level));
  let people = Math.max(1, from);
  while (people > 1 && curve(people - 1).level >= wanted) people--;
  while (curve(people).level < wanted) people++;
  const [below, above] = [people - 1, people].map((count) => toOdds(curve(count).level) / toOdds(wanted));
  return people > 1 && below * above > 1 ? people - 1 : people;
}

/** A volume that is uncertain by `spread` people blurs the curve: one person then counts as this many. */
function findPace(curve: Curve, centre: number, spread: number): number {
  const logitsPerZ = 1.7;
  const zPerPerson = Math.log(toOdds(curve(centre + 1).level) / toOdds(curve(centre).level)) / logitsPerZ;
  return 1 / Math.hypot(1, spread * zPerPerson);
}

function shiftCurve(curve: Curve, available: number, found: SlotService, spread: number): Curve {
  const anchor = Math.round(available);
  const centre = findNearest(curve, found.level, anchor);
  const pace = findPace(curve, centre, spread);
  const moved: Curve = (people) => curve(people === 0 ? 0 : Math.max(0.5, centre + pace * (people - anchor)));
  const before = joinWholePeople(moved)(available);
  const isTelling = found.level > TELLING.from && before.level > TELLING.from;
  const ratio = (name: "level" | "abandoned"): number => toOdds(found[name]) / toOdds(before[name]);
  const [byLevel, byAbandoned] = [isTelling ? ratio("level") : 1, ratio("abandoned")];
  const byAsa = isTelling && before.asa > TINY ? found.asa / before.asa : 1;
  return joinWholePeople((people) => {
    const { level, abandoned, asa } = moved(people);
    return {
      level: scaleOdds(level, byLevel),
      abandoned: scaleOdds(abandoned, byAbandoned),
      asa: Math.min(LONGEST_WAIT, asa * byAsa),
    };
  });
}

/**
 * The steady curves, moved to pass through what a judge found with so many people available: along by whole people, and
 * the rest by scaling the odds. They hold near that plan, and know nothing of what one slot does to the next.
 */
export function shiftCurves(scenario: Scenario, steady: Curve[], available: number[], found: Service): Curve[] {
  const volumeError = Math.hypot(scenario.forecastError, scenario.slotError);
  return steady.map((curve, slot) =>
    scenario.arrivals[slot] === 0
      ? curve
      : shiftCurve(curve, available[slot], serviceIn(found, slot), volumeError * slotLoad(scenario, slot)),
  );
}
