import { type Band, totalOf } from "./band.ts";

const NEGLIGIBLE = 1e-16;

/** The steady number in the system, built outwards from its most likely value. Rates are per handle time. */
export function steadyInSystem(load: number, abandonment: number, servers: number): Band {
  const leaving = (count: number): number => Math.min(count, servers) + Math.max(0, count - servers) * abandonment;
  const mode = Math.floor(load <= servers ? load : servers + (load - servers) / abandonment);
  const below: number[] = [];
  const above: number[] = [];
  for (let count = mode, weight = 1; count > 0 && weight > NEGLIGIBLE; count--)
    below.push((weight *= leaving(count) / load));
  for (let count = mode + 1, weight = 1; weight > NEGLIGIBLE; count++) above.push((weight *= load / leaving(count)));
  const band = { first: mode - below.length, mass: [...below.reverse(), 1, ...above] };
  const total = totalOf(band);
  return { first: band.first, mass: band.mass.map((weight) => weight / total) };
}
