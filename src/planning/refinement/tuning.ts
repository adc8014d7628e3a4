/**
 * Every number that steers the refinement. None of them decides whether a plan holds, which only a judge does: they
 * trade time against spare people. "The six cases" are those of docs/accuracy.md.
 */
export const TUNING = {
  /** A level of 0 or 1 says only which way to go, so a gap in z counts for no more than this. */
  widestGap: 1.5,
  /** A curve is left alone within this gap in z, which is a third of a point at 80%. */
  closeEnough: 0.012,
  /** Or, if it is to be rounded up, within this share of a person. At 0.5, 2 of 70 random days kept a spare person. */
  closeInPeople: 0.3,
  /** A price is a difference, so its first end may be off by this gap as long as the second is off by the same, to this. */
  closeForPrice: { first: 0.09, second: 0.05 },
  /** A long range corrects its first guess on a pilot. On 10,000 five-minute slots, that saves half of the rounds. */
  pilot: { slots: 100, fromSlots: 1000 },
  /** The six cases settle in 3 to 9 rounds. What is left after these many, the repair mends. */
  mostCurveRounds: 14,
  /** The linear model is right to about a tenth at 80% in 20 s, so a first step goes most of the way. */
  firstGain: 0.9,
  /** A small gap that will not close is mostly another slot's doing, and chasing it digs holes and piles people up. */
  mostGain: { near: 2, far: 12, farFromGap: 0.6 },
  /** A step of more than this share of a slot's people, and this many, overshoots in centres of under ten. */
  widestStep: { share: 0.3, people: 0.2 },
  /** Beyond this ratio of giving up to serving, the queue is all but a loss system and answers no faster. */
  fastestReturn: 3,
  /** After two misses a slot's step grows by this factor a round, so that 60 rounds pass any limit on staff. */
  repair: { patientTries: 2, growth: 1.6, mostRounds: 60, smallestFraction: 0.005 },
  /** How far a slot may lie below both neighbours, or below the curve: 7, 1, 5 can meet each mean, but nobody rosters it. */
  deepestDip: { people: 2, share: 0.03 },
  /** A removal is tried if the slack is this share of what the linear model asks, which is rougher where work or a line carries over. */
  slackToTry: { briefWork: 0.65, lastingWork: 0.5, waitingWork: 0.15 },
  /** A long range learns that share from its first trial. On 1,000 five-minute slots, that saves half of the trials. */
  learntSlack: { fewest: 40, most: 150, quantile: 0.05 },
  /** After a jump in demand the model overrates a person, so a removal that stays this near the curve is tried too. */
  nearCurve: 0.2,
  /** A miss by less than this share of a person may be the doing of a second removal nearby, and is tried again alone. */
  narrowMiss: { briefWork: 0.06, lastingWork: 0.25, waitingWork: 0.25 },
  /** Trying every slot again doubles the time. It finds 4 people in the emergency week, and is worth it for teams up to this size. */
  triesAllUpTo: 50,
  /** The emergency week, the hardest of the six cases, needs about 60. */
  mostTrials: 80,
  /** A slot that is short of seats gets up to this much, in z, from each neighbour that decides this share of it or comes before. */
  help: { mostZ: 2, leastShare: 0.05 },
  /** Where a range repeats and nobody gives up, the most capacity that is kept spare to work off a backlog. */
  mostReserve: 0.02,
  /** Work is spread flat while no more than this share would give up. Beyond it, waiting saves too much to forgo. */
  flatUpToAbandoned: 0.2,
  /** From a wait of this share of a slot, two slots decide each arrival about equally, and the curve may swing between them. */
  flatRivalFromSlots: 0.4,
  /** The search for a flat plan. */
  flat: {
    /** Two curves are alike if they differ by this share of their people. */
    precision: 2e-4,
    /** The share of an hour more in a window that comes off the line at closing, rather than being spent idle. */
    closingYield: 0.7,
    /** A line that is mostly empty at closing shrinks by a factor instead: about e to this power for each unit of margin. */
    closingDecay: 2.5,
    /** A slot with this share of its people to spare was raised too far. */
    loose: 0.005,
    /** Up to this overtime, in seconds, a person more at closing saves too little to empty the slots before. */
    shortOvertime: 3600,
    mostTerraces: 30,
    mostRefills: 3,
    mostRemovals: 12,
    /** The model is rough by a part of a person. In a team up to this size that matters, so less room is tried too. */
    smallTeam: 25,
    roomToTry: 0.3,
    /** Removals that one judgement tries are at least this many slots apart. */
    leastSpacing: 12,
    mostTrials: 24,
    /** Trials end after some failures in a row: the more, the larger a share of the plan one person is. */
    failures: { fewest: 2, most: 10, timesPeople: 400 },
  },
  /** In standard errors of a simulated level. More would buy spare people where rounding up already leaves a margin. */
  noiseMargin: 0.5,
  /** The share of a change in level, foretold by the chain for another shape, that is not counted on. */
  steeringDoubt: 0.2,
};
