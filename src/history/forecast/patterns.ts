/** How calls fall over a week, for someone who has a total and no history. Weights and shares need not add up. */
export interface Pattern {
  name: string;
  /** Says where the figures come from. */
  description: string;
  /** Each day's volume beside the others', from Monday. 0 where the centre is shut. */
  weekdayWeights: number[];
  slotSeconds: number;
  /** Seconds after midnight at which the first share's slot starts. */
  opensAt: number;
  /** Each slot's calls beside the others'. */
  shares: number[];
  /** From Monday, in seconds after midnight. A day without hours of its own is open in every slot. */
  hours?: ({ opensAt: number; closesAt: number } | null)[];
}

const HOUR = 3600;
const MADE_UP = "The figures are made up: change them to what you know of your own centre.";

export const PATTERNS: Pattern[] = [
  {
    name: "Office hours",
    description: `Monday to Friday, 08:00 to 18:00, with a peak in the morning and a lower one after lunch. ${MADE_UP}`,
    weekdayWeights: [23, 21, 19.5, 18.5, 18, 0, 0],
    slotSeconds: HOUR / 2,
    opensAt: 8 * HOUR,
    shares: [2.5, 3.6, 5.2, 6.1, 6.6, 6.7, 6.5, 6.1, 5.5, 5.1, 5.2, 5.5, 5.7, 5.6, 5.3, 5, 4.5, 3.9, 3.1, 2.3],
  },
  {
    name: "Long day",
    description: `Monday to Friday, 07:00 to 21:00, and Saturday, 09:00 to 14:00. ${MADE_UP}`,
    weekdayWeights: [22, 19.5, 18, 17.5, 17, 6, 0],
    slotSeconds: HOUR / 2,
    opensAt: 7 * HOUR,
    shares: [
      1, 1.5, 2.4, 3.2, 4.3, 4.9, 5.2, 5.3, 5.2, 5, 4.7, 4.5, 4.5, 4.6, 4.7, 4.6, 4.5, 4.3, 4.1, 3.8, 3.4, 3, 2.6, 2.3,
      2, 1.7, 1.5, 1.2,
    ],
    hours: [null, null, null, null, null, { opensAt: 9 * HOUR, closesAt: 14 * HOUR }, null],
  },
  {
    name: "Round the clock",
    description: `Every day and every hour, with quiet nights and a quieter weekend. ${MADE_UP}`,
    weekdayWeights: [17, 15.5, 15, 14.5, 14.5, 12, 11.5],
    slotSeconds: HOUR,
    opensAt: 0,
    shares: [
      1.5, 1.1, 0.9, 0.8, 0.8, 1, 1.7, 3, 5, 6.8, 7.5, 7.4, 6.9, 6.7, 6.6, 6.4, 6.2, 6, 5.6, 5, 4.4, 3.7, 2.9, 2.1,
    ],
  },
];
