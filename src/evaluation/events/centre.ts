import type { Scenario } from "../../model/scenario.ts";
import { Agenda } from "./agenda.ts";
import { sameMoment } from "./outcomes.ts";
import type { Person } from "./people.ts";
import { type Duty, Roster } from "./roster.ts";
import { Team } from "./team.ts";
import { type Visit, WaitingLine } from "./waitingLine.ts";

type Event = { time: number } & (
  | { kind: "arrival"; about: Person }
  | { kind: "giving up"; about: Visit }
  | { kind: "service end"; about: Team }
  | { kind: "staff change"; about: Duty }
  | { kind: "slot start"; about: number }
);

/** What happened in one run. Work and service are in seconds. */
export interface Run {
  /** For each person, in order of arrival. */
  visits: Visit[];
  waits: number[];
  /** For each slot, the mean number who wait, who serve within the plan, and who serve beyond it. */
  queue: number[];
  busy: number[];
  above: number[];
  /** For each slot. 0 unless the centre closes after it. */
  waitingAtClosing: number[];
  inHandAtClosing: number[];
  /** The time of the people whom the plan has on duty. */
  timeOnDuty: number;
  /** Service beyond the plan: after closing, and while the centre is open. */
  overtime: number;
  serviceAbovePlan: number;
  /** The length of the line when nothing more can happen. */
  stillWaiting: number;
}

/** One line and one team, event by event. Who serves whom is decided in `startServices` alone. */
class Centre {
  private readonly agenda = new Agenda<Event>();
  private readonly line = new WaitingLine();
  private readonly run: Run;
  private now = -Infinity;
  private slot = -Infinity;
  private isOpen = false;

  constructor(
    private readonly scenario: Scenario,
    private readonly team: Team,
    private readonly people: Person[],
    private readonly slots: number,
  ) {
    const zeros = (): number[] => new Array<number>(slots).fill(0);
    this.run = {
      visits: [],
      waits: [],
      queue: zeros(),
      busy: zeros(),
      above: zeros(),
      waitingAtClosing: zeros(),
      inHandAtClosing: zeros(),
      timeOnDuty: 0,
      overtime: 0,
      serviceAbovePlan: 0,
      stillWaiting: 0,
    };
  }

  play(from: number): Run {
    const { agenda, run } = this;
    agenda.add({ time: from, kind: "slot start", about: Math.round(from / this.scenario.slotSeconds) });
    this.expectNextArrival();
    while (agenda.nextTime() < Infinity) {
      this.passTimeUntil(agenda.nextTime());
      // All that happens at one moment comes before anyone starts, so its order does not matter.
      while (agenda.nextTime() <= this.now) this.handle(agenda.takeNext());
      this.startServices();
    }
    return { ...run, waits: run.visits.map(({ wait }) => wait), stillWaiting: this.line.length };
  }

  private handle(event: Event): void {
    switch (event.kind) {
      case "arrival":
        return this.admit(event.about);
      case "giving up":
        if (event.about.state === "waiting") this.line.giveUp(event.about);
        return;
      case "service end":
        return event.about.finish(this.now);
      case "staff change":
        this.team.duty = event.about;
        return;
      case "slot start":
        return this.startSlot(event.about);
    }
  }

  private expectNextArrival(): void {
    const person = this.people.at(this.run.visits.length);
    if (person) this.agenda.add({ time: person.arrival, kind: "arrival", about: person });
  }

  private admit(person: Person): void {
    const visit: Visit = { person, state: "waiting", wait: Infinity };
    this.run.visits.push(visit);
    this.line.join(visit);
    // Someone whose turn comes just as their patience ends is served.
    const time = person.arrival + person.patience + sameMoment(this.scenario);
    if (time < Infinity) this.agenda.add({ time, kind: "giving up", about: visit });
    this.expectNextArrival();
  }

  private startServices(): void {
    const { team, line, now } = this;
    while (team.canTakeWork()) {
      const visit = line.callNext(now);
      if (!visit) return;
      const end = now + visit.person.service;
      team.start(end);
      this.agenda.add({ time: end, kind: "service end", about: team });
    }
  }

  private startSlot(slot: number): void {
    const { agenda, team, line, run } = this;
    const wasOpen = this.isOpen;
    this.isOpen = team.roster.isOpen(slot);
    if (wasOpen && !this.isOpen && this.isMeasured()) {
      run.waitingAtClosing[this.slot] = line.waitingWork();
      run.inHandAtClosing[this.slot] = team.workInHand(this.now);
    }
    this.slot = slot;
    for (const duty of team.roster.dutiesIn(slot)) agenda.add({ time: duty.time, kind: "staff change", about: duty });
    if (slot < this.slots || (team.roster.goesOnForEver && !line.isEmpty())) {
      agenda.add({ time: (slot + 1) * this.scenario.slotSeconds, kind: "slot start", about: slot + 1 });
    }
  }

  private isMeasured(): boolean {
    return this.slot >= 0 && this.slot < this.slots;
  }

  private passTimeUntil(time: number): void {
    const { run, slot, scenario } = this;
    const { busy, duty } = this.team;
    const seconds = time - this.now;
    this.now = time;
    const above = Math.max(0, busy - duty.planned);
    if (this.isMeasured()) {
      const share = seconds / scenario.slotSeconds;
      run.queue[slot] += this.line.length * share;
      run.busy[slot] += (busy - above) * share;
      run.above[slot] += above * share;
      run.timeOnDuty += duty.planned * seconds;
      if (this.isOpen) run.serviceAbovePlan += above * seconds;
      else run.overtime += above * seconds;
    } else if (slot >= 0 && scenario.start !== "cyclic") {
      run.overtime += above * seconds;
    }
  }
}

/**
 * Plays the given people, who are in order of arrival, through a centre that is empty at `from`: the start of a slot,
 * before 0 for a warm-up. It measures the slots from 0 up to `slots`, which may be many laps of a cyclic range.
 */
export function playPeople(
  scenario: Scenario,
  onDuty: number[],
  people: Person[],
  from = 0,
  slots = onDuty.length,
): Run {
  return new Centre(scenario, new Team(new Roster(scenario, onDuty)), people, slots).play(from);
}
