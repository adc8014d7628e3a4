const WORD_SCALE = 2 ** -32;

/** Scrambles 32 bits one to one (the finalizer of MurmurHash3). */
export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** A seed of any size as 32 bits. Seeds below 2³² stay distinct. */
export const seedWord = (seed: number): number => seed ^ scramble(Math.floor(seed * WORD_SCALE));

/** 32 random bits as a number strictly between 0 and 1. */
export const toUniform = (word: number): number => ((word >>> 0) + 0.5) * WORD_SCALE;

/**
 * Blackman and Vigna's xoshiro128**. It is written out here because drawing a block of words with the state in
 * registers is several times as fast as a library call for each, and because it is reseeded for every block.
 */
export class Random {
  readonly state = new Int32Array(4);
  private readonly single = new Int32Array(1);

  /** Starts the stream that these four numbers name. Different names give different, unrelated states. */
  reseed(seed: number, run: number, stream: number, block: number): this {
    const { state } = this;
    state[0] = seedWord(seed);
    state[1] = run;
    state[2] = stream;
    state[3] = block;
    for (let round = 1; round <= 12; round++) state[round & 3] ^= scramble((state[(round - 1) & 3] + round) | 0);
    return this;
  }

  fill(words: Int32Array, count: number): void {
    const { state } = this;
    let first = state[0];
    let second = state[1];
    let third = state[2];
    let fourth = state[3];
    for (let index = 0; index < count; index++) {
      const product = Math.imul(second, 5);
      words[index] = Math.imul((product << 7) | (product >>> 25), 9);
      const shifted = second << 9;
      third ^= first;
      fourth ^= second;
      second ^= third;
      first ^= fourth;
      third ^= shifted;
      fourth = (fourth << 11) | (fourth >>> 21);
    }
    state[0] = first;
    state[1] = second;
    state[2] = third;
    state[3] = fourth;
  }

  word(): number {
    this.fill(this.single, 1);
    return this.single[0];
  }

  uniform(): number {
    return toUniform(this.word());
  }
}
