import type { Service } from "../../../evaluation/judge.ts";
import { onDutyOf } from "../../../model/rounding.ts";
import { readCurves } from "../../spans/curves.ts";
import { sendHome } from "../rota/periods.ts";
import { type Demands, isBetter, type Score, scoreCrews } from "./demands.ts";
import type { Judged } from "./judging.ts";
import type { Attempt, Task } from "./task.ts";

/** The judge is asked only if the demands would hold with this share of the harm that the curves foretell. */
const BENEFIT_OF_DOUBT = { calculated: 0.3, simulated: 0.8 };
const MOST_JUDGEMENTS = { calculated: 200, simulated: 6 };

/** Sends home everyone without whom the judge finds the demands met as well as before. */
export function trimCrews(task: Task, demands: Demands, start: Attempt): Attempt {
  const { ground, offer, judge } = task;
  const score = (found: Judged): Score => scoreCrews(task, demands, found, [], { from: 0, to: found.staff.length });
  const kind = start.isSimulated ? "simulated" : "calculated";
  // The curves know nothing of work that waits for later slots.
  const share = ground.isFlat ? 0 : BENEFIT_OF_DOUBT[kind];
  let [found, curves, judgements]: [Judged, ReturnType<typeof ground.drawCurves>, number] = [
    start,
    ground.drawCurves(start),
    0,
  ];
  const foretell = (staff: number[]): Judged => {
    const read = (people: number[]): Service => {
      const available = onDutyOf(people, ground.brief.rules.lost);
      return readCurves(
        curves,
        ground.deciders.map((slot) => available[slot]),
      );
    };
    const [before, after] = [read(found.staff), read(staff)];
    const move = (name: keyof Service): number[] =>
      found.service[name].map((value, slot) => value + share * (after[name][slot] - before[name][slot]));
    return {
      ...found,
      staff,
      service: { meanLevel: move("meanLevel"), abandoned: move("abandoned"), asa: move("asa") },
    };
  };
  const crews = sendHome(offer.timeline, start.crews, (cover) => {
    if (cover.every((people, slot) => people === found.staff[slot])) return true;
    if (judgements === MOST_JUDGEMENTS[kind] || isBetter(score(found), score(foretell(cover)))) return false;
    const fewer = judge(cover);
    judgements++;
    if (isBetter(score(found), score(fewer))) return false;
    [found, curves] = [fewer, ground.drawCurves(fewer)];
    return true;
  });
  return { ...found, crews };
}
