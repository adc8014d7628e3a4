import { DAY_SECONDS } from "../../model/scenario.ts";
import { listBreaks, type WorkedShift } from "../../model/shifts.ts";
import { daySpans, modulo, workSpans, type Span, type ShiftTimeline } from "./timeline.ts";

/** A shift that ends when it starts lasts 24 hours. */
export function shiftLength({ start, end }: Pick<WorkedShift, "start" | "end">): number {
  return modulo(end - start, DAY_SECONDS) || DAY_SECONDS;
}

/** Where a time of day falls in a day's slots. A day whose slots run past midnight takes in the small hours. */
function momentOf(day: Span, time: number): number {
  const moment = day.from - modulo(day.from, DAY_SECONDS) + time;
  return moment < day.from && moment + DAY_SECONDS < day.to ? moment + DAY_SECONDS : moment;
}

/**
 * The fewest people at work at any moment of each slot. So a shift or a break that fills part of a slot never makes the
 * cover look better than it is. Each shift's day must be one of the timeline's. With `Math.max` to `pick`, it is the most.
 */
export function coverOf(shifts: WorkedShift[], timeline: ShiftTimeline, pick = Math.min): number[] {
  const days = daySpans(timeline);
  const changes = new Map<number, number>(timeline.starts.map((start) => [start, 0]));
  for (const shift of shifts) {
    const from = momentOf(days.get(shift.day)!, shift.start);
    const rests = listBreaks(shift).map(({ start, length }) => {
      const restFrom = from + modulo(start - shift.start, DAY_SECONDS);
      return { from: restFrom, to: restFrom + length };
    });
    for (const span of workSpans(timeline, { from, to: from + shiftLength(shift) }, rests)) {
      changes.set(span.from, (changes.get(span.from) ?? 0) + shift.people);
      changes.set(span.to, (changes.get(span.to) ?? 0) - shift.people);
    }
  }
  const moments = [...changes.keys()].sort((first, second) => first - second);
  const places = new Map(moments.map((moment, place) => [moment, place]));
  let people = 0;
  // Parts of people, such as 0.1, would otherwise leave a speck behind when they go.
  const atWork = moments.map((moment) => (people = Math.abs(Math.round((people + changes.get(moment)!) * 1e6) / 1e6)));
  return timeline.starts.map((start) => {
    let picked = atWork[places.get(start)!];
    for (let place = places.get(start)!; moments[place] < start + timeline.slotSeconds; place++) {
      picked = pick(picked, atWork[place]);
    }
    return picked;
  });
}
