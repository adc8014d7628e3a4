/** When each slot starts, for labels and for shifts. */
export interface Calendar {
  /** Seconds after midnight at which each slot starts. */
  timeOfDay: number[];
  /** The day of each slot, from 0. It goes up at each midnight and at each new column of a block. */
  day: number[];
  /** The user's name for each day ("Mon", "2026-03-12"), or none. */
  dayNames: string[];
  /** False where no times were given, so that `timeOfDay` only counts from midnight. */
  timesGiven: boolean;
  /** The slots before which whole days are left out, such as a weekend. `day` does not count those. */
  afterGaps?: number[];
  /** The day of the week of each slot, from 0 for Monday. Worked out only for shift types that ask for it. */
  weekdays?: number[];
}

/** "08:30", with seconds only where there are some. */
export function clockText(secondsAfterMidnight: number): string {
  const seconds = Math.round(secondsAfterMidnight);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] === 0 ? 2 : 3)
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}

/** The name of a slot's day, or "" where there is only one day. */
export function dayLabel({ day, dayNames }: Calendar, slot: number): string {
  return day.at(-1) === 0 ? "" : (dayNames[day[slot]] ?? `Day ${day[slot] + 1}`);
}

/** "08:30", or "Mon 08:30" where there are several days. */
export function slotLabel(calendar: Calendar, slot: number): string {
  return `${dayLabel(calendar, slot)} ${clockText(calendar.timeOfDay[slot])}`.trim();
}
