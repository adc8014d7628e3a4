import { playPeople } from "../../../src/evaluation/events/centre.ts";
import { Outcomes } from "../../../src/evaluation/events/outcomes.ts";
import { drawPeople, type Person } from "../../../src/evaluation/events/people.ts";
import { Random } from "../../../src/evaluation/simulation/random.ts";
import { type Scenario, stretchesOf } from "../../../src/model/scenario.ts";

/** What became of each day's calls in the event simulator, from an empty start. */
export function playDays(scenario: Scenario, onDuty: number[], people: Person[]): Outcomes[] {
  const days = scenario.dayStarts.map(() => new Outcomes(scenario));
  for (const visit of playPeople(scenario, onDuty, people, 0).visits) {
    days[scenario.dayStarts.findLastIndex((slot) => slot * scenario.slotSeconds <= visit.person.arrival)].add(visit);
  }
  return days;
}

export function readOwnLevel(day: Outcomes): number {
  const [inTime, counted] = day.level();
  return day.arrived === 0 ? 1 : counted > 0 ? inTime / counted : 0;
}

/** The own level of each day in each of `runs` fresh runs of the event simulator. */
export function playDailyLevels(scenario: Scenario, onDuty: number[], runs: number, seed: number): number[][] {
  return Array.from({ length: runs }, (_, run) => {
    const random = new Random().reseed(seed, run, -1, 0);
    return stretchesOf(scenario).flatMap(({ scenario: part, from, to }) =>
      playDays(part, onDuty.slice(from, to), drawPeople(part, 0, random)).map(readOwnLevel),
    );
  });
}
