/** Seeded random numbers, the same on every engine: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  #state: number;

  constructor(seed: string) {
    this.#state = [...seed].reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 1);
  }

  /** 32 random bits. */
  uint32(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  }

  /** A double from 0 up to 1, with 53 random bits. */
  fraction(): number {
    return (this.uint32() * 2 ** 21 + (this.uint32() >>> 11)) / 2 ** 53;
  }

  /** An integer from `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  /** A fair coin. */
  boolean(): boolean {
    return this.uint32() < 2 ** 31;
  }

  /** An integer of `count` random bits. */
  bits(count: number): bigint {
    let bits = 0n;
    for (let filled = 0; filled < count; filled += 32) bits = (bits << 32n) | BigInt(this.uint32());
    return bits & ((1n << BigInt(count)) - 1n);
  }

  /** One of `choices`. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }
}
