import type { Effort } from "./limits.ts";
import type { Timeline } from "./timeline.ts";

/**
 * Chances to start that come to a line which never runs empty, from `from` to `to` seconds after an arrival: `burst` of
 * them at once, with a variance of `doubt`, and then a Poisson stream of `rate`.
 */
export interface Openings {
  from: number;
  to: number;
  burst: number;
  doubt: number;
  rate: number;
}

/** These cost as much as setting one time step up. */
const SPELLS_PER_STEP = 16;

/** The mean time for which nothing starts while `surplus` people finish above a plan of `servers`, and how many remain. */
function finishing(surplus: number, servers: number, service: number, seconds: number): [pause: number, left: number] {
  // Down to the last of them the count falls smoothly. The last finishes at random, which is exact for a single one.
  const smooth = surplus > 1 ? Math.log((servers + surplus + 0.5) / (servers + 1.5)) / service : 0;
  if (smooth >= seconds) return [seconds, (servers + surplus + 0.5) * Math.exp(-service * seconds) - servers - 0.5];
  const last = Math.min(1, surplus);
  const left = last * Math.exp(-(servers + 1) * service * (seconds - smooth));
  return [smooth + (last - left) / ((servers + 1) * service), left];
}

/** The openings from an arrival on, spell by spell. `busy` is the mean number in service when it comes. */
export function* openingsAfter(
  arrival: number,
  busy: number,
  timeline: Timeline,
  spellNumber: number,
  service: number,
  effort: Effort,
): Generator<Openings, void> {
  let doubt = 0;
  for (let from = 0; from < Infinity; spellNumber++) {
    if (spellNumber % SPELLS_PER_STEP === 0) effort.step(0);
    const { servers, until } = timeline.spell(spellNumber);
    const to = Math.max(from, until - arrival);
    const burst = Math.max(0, servers - busy);
    const [pause, left] = finishing(Math.max(0, busy - servers), servers, service, to - from);
    if (burst > 0) yield { from, to: from, burst, doubt, rate: 0 };
    if (burst > 0) doubt = 0;
    // Each of those who were busy has finished or not, by chance.
    const kept = busy > servers ? (servers + left + 0.5) / (busy + 0.5) : 1;
    doubt = doubt * kept ** 2 + busy * kept * (1 - kept);
    const resumes = from + pause < to;
    yield { from: from + pause, to, burst: 0, doubt: resumes ? doubt : 0, rate: servers * service };
    if (resumes) doubt = 0;
    busy = servers + left;
    from = to;
  }
}
