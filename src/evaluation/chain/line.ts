import {
  type Band,
  distanceBetween,
  meanAbove,
  NO_MASS,
  partBetween,
  pointMass,
  scaled,
  shifted,
  totalOf,
  weightedSum,
} from "./band.ts";

/**
 * States in which more people are busy than the plan says, after it has gone down. No service starts in them, so the
 * busy and the queue change independently, and two bands stand for what would be a whole table of states.
 */
export interface Surplus {
  /** Holds the probability of these states. */
  busy: Band;
  /** Sums to 1. */
  queue: Band;
  /** Tells the fall in staff that it came of, and whether there was a queue then. */
  origin: number;
}

/** The distribution of the queue at one moment. */
export interface Line {
  servers: number;
  /** The number in the system, in the states with nobody busy above the plan. */
  inSystem: Band;
  surpluses: Surplus[];
}

export const EMPTY_LINE: Line = { servers: 0, inSystem: pointMass(0), surpluses: [] };

export const chanceOf = (surplus: Surplus): number => Math.abs(totalOf(surplus.busy));

const hasMass = (surplus: Surplus): boolean => chanceOf(surplus) > 1e-12;

/** Treats each surplus that is less likely than `negligible` as having finished. */
export function withoutFaded(line: Line, negligible: number): Line {
  if (line.surpluses.every((surplus) => chanceOf(surplus) >= negligible)) return line;
  const { servers, surpluses } = line;
  const finished = surpluses
    .filter((surplus) => chanceOf(surplus) < negligible)
    .map(({ busy, queue }): [number, Band] => [totalOf(busy), shifted(queue, servers)]);
  return {
    servers,
    inSystem: weightedSum([[1, line.inSystem], ...finished]),
    surpluses: surpluses.filter((surplus) => chanceOf(surplus) >= negligible),
  };
}

export function massOf(line: Line): number {
  return line.surpluses.reduce((sum, { busy }) => sum + totalOf(busy), totalOf(line.inSystem));
}

export function meanQueueOf(line: Line): number {
  const ordinary = meanAbove(line.inSystem, line.servers);
  return line.surpluses.reduce((sum, { busy, queue }) => sum + totalOf(busy) * meanAbove(queue, 0), ordinary);
}

export function meanBusyOf(line: Line): number {
  const abovePlan = line.surpluses.reduce((sum, { busy }) => sum + meanAbove(busy, line.servers), 0);
  return line.servers * massOf(line) - meanIdleOf(line) + abovePlan;
}

/** The number waiting, in the states in which an arrival has to wait. */
export function queueAhead({ servers, inSystem, surpluses }: Line): Band {
  const ordinary = shifted(partBetween(inSystem, servers), -servers);
  if (surpluses.length === 0) return ordinary;
  return weightedSum([[1, ordinary], ...surpluses.map(({ busy, queue }): [number, Band] => [totalOf(busy), queue])]);
}

export function meanIdleOf({ inSystem, servers }: Line): number {
  const belowFull = partBetween(inSystem, 0, servers);
  return servers * totalOf(belowFull) - meanAbove(belowFull, 0);
}

/** The states in which an arrival has to wait. */
export function blockedPart(line: Line): Line {
  return { servers: line.servers, inSystem: partBetween(line.inSystem, line.servers), surpluses: line.surpluses };
}

/** The states in which fewer than `limit` are waiting. */
export function shortQueuePart({ servers, inSystem, surpluses }: Line, limit: number): Line {
  const shortened = surpluses.map((surplus) => {
    const { busy, queue, origin } = surplus;
    const short = partBetween(queue, 0, limit);
    if (short === queue) return surplus;
    const chance = totalOf(short);
    return { busy: scaled(busy, chance), queue: chance === 0 ? NO_MASS : scaled(short, 1 / chance), origin };
  });
  return { servers, inSystem: partBetween(inSystem, 0, servers + limit), surpluses: shortened.filter(hasMass) };
}

/** The line with a total of 1 again, so that no error in it adds up over a long range. */
export function normalized(line: Line): Line {
  const factor = 1 / massOf(line);
  return {
    servers: line.servers,
    inSystem: scaled(line.inSystem, factor),
    surpluses: line.surpluses.map(({ busy, queue, origin }) => ({
      busy: scaled(busy, factor),
      queue,
      origin,
    })),
  };
}

function withFewerServers({ inSystem, servers: before, surpluses }: Line, servers: number, time: number): Line {
  const queued = shifted(partBetween(inSystem, before + 1), -before);
  const chanceOfQueue = totalOf(queued);
  const fresh = [
    { busy: partBetween(inSystem, servers + 1, before + 1), queue: pointMass(0), origin: -0.5 - time },
    {
      busy: pointMass(before, chanceOfQueue),
      queue: chanceOfQueue === 0 ? NO_MASS : scaled(queued, 1 / chanceOfQueue),
      origin: 0.5 + time,
    },
  ];
  return {
    servers,
    inSystem: partBetween(inSystem, 0, servers + 1),
    surpluses: [...surpluses, ...fresh.filter(hasMass)],
  };
}

function withMoreServers(line: Line, servers: number): Line {
  if (line.surpluses.length === 0) return { servers, inSystem: line.inSystem, surpluses: line.surpluses };
  const terms: [number, Band][] = [[1, line.inSystem]];
  for (const { busy, queue } of line.surpluses) {
    const covered = partBetween(busy, 0, servers + 1);
    covered.mass.forEach((chance, index) => terms.push([chance, shifted(queue, covered.first + index)]));
  }
  const surpluses = line.surpluses.map((surplus) => ({ ...surplus, busy: partBetween(surplus.busy, servers + 1) }));
  return { servers, inSystem: weightedSum(terms), surpluses: surpluses.filter(hasMass) };
}

/** The line just after the plan changes. Nobody's service is interrupted. */
export function withServers(line: Line, servers: number, time: number): Line {
  if (servers === line.servers) return line;
  return servers < line.servers ? withFewerServers(line, servers, time) : withMoreServers(line, servers);
}

/** The line that is each of several, under one plan, with its probability. Surpluses of one origin are taken as one. */
export function mixedLine(lines: [weight: number, line: Line][]): Line {
  if (lines.length === 1) return lines[0][1];
  const byOrigin = new Map<number, [number, Surplus][]>();
  for (const [weight, { surpluses }] of lines)
    for (const surplus of surpluses)
      byOrigin.set(surplus.origin, [...(byOrigin.get(surplus.origin) ?? []), [weight, surplus]]);
  const surpluses = [...byOrigin].map(([origin, parts]) => {
    const busy = weightedSum(parts.map(([weight, surplus]) => [weight, surplus.busy]));
    const share = (weight: number, surplus: Surplus): number => (weight * totalOf(surplus.busy)) / totalOf(busy);
    return { origin, busy, queue: weightedSum(parts.map(([weight, one]) => [share(weight, one), one.queue])) };
  });
  return normalized({
    servers: lines[0][1].servers,
    inSystem: weightedSum(lines.map(([weight, line]) => [weight, line.inSystem])),
    surpluses: surpluses.filter(hasMass).sort((one, other) => one.origin - other.origin),
  });
}

export function lineDistance(one: Line, other: Line): number {
  if (one === other) return 0;
  if (one.servers !== other.servers) return Infinity;
  let distance = distanceBetween(one.inSystem, other.inSystem);
  // The newest surpluses pair up; an old one may have faded from one line and not yet from the other.
  for (let age = 1; age <= Math.max(one.surpluses.length, other.surpluses.length); age++) {
    const mine = one.surpluses.at(-age);
    const theirs = other.surpluses.at(-age);
    distance += distanceBetween(mine?.busy ?? NO_MASS, theirs?.busy ?? NO_MASS);
    if (mine && theirs) distance += chanceOf(mine) * distanceBetween(mine.queue, theirs.queue);
  }
  return distance;
}
