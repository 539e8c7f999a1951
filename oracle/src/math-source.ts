// Seeded arguments for the math functions. Whatever must be computed to place them comes from MPFR.
import { Inputs } from "./inputs.js";
import type { Layout } from "./layout.js";
import { MODE, mpfr, Oracle } from "./mpfr.js";

/** The interval in which a function has real results. Each end is 0, ±1 or infinite. */
export type Domain = readonly [low: number, high: number];

/** The domain of most functions. */
export const REALS: Domain = [-Infinity, Infinity];

/** The domain of the logarithms. */
export const POSITIVE: Domain = [0, Infinity];

/** Seeded patterns, with the means to aim them at one function. */
export class Source extends Inputs {
  readonly oracle: Oracle;
  readonly #reference: (x: bigint) => bigint;
  readonly #boundaries = new Map<string, bigint>();

  constructor(layout: Layout, seed: string, reference: (x: bigint) => bigint) {
    super(layout, seed);
    this.oracle = new Oracle(layout);
    this.#reference = reference;
  }

  /** The pattern nearest to a double. */
  number(value: number): bigint {
    return this.oracle.compute((result) => mpfr.mpfr_set_d(result, value, MODE.nearestEven), []);
  }

  /** The pattern nearest to `integer * 2 ** exponent`, for an integer ≥ 0. */
  scaled(integer: bigint, exponent = 0): bigint {
    return this.oracle.parse(`0x${integer.toString(16)}p${exponent}`);
  }

  /** `pattern` or its negative. */
  eitherSign(pattern: bigint): bigint {
    return this.random.boolean() ? pattern ^ this.layout.signBit : pattern;
  }

  /** An odd integer of `length` bits. */
  odd(length: number): bigint {
    return this.random.bits(length) | (1n << BigInt(length - 1)) | 1n;
  }

  /** A double spread evenly from 0.1 to 10, as far as the domain goes. */
  usualNumber(domain: Domain): number {
    const [low, high] = [Math.max(0.1, domain[0]), Math.min(10, domain[1])];
    return low + (high - low) * this.random.fraction();
  }

  /** The same as a pattern, with all of its bits random. */
  usual(domain: Domain): bigint {
    return this.number(this.usualNumber(domain)) ^ this.random.bits(Math.max(0, this.layout.precision - 50));
  }

  /** A double in the domain: half of the time from any binade of the format, and else from those nearer to 1. */
  wholeNumber([low, high]: Domain): number {
    const { layout, random } = this;
    for (;;) {
      const reach = random.boolean() ? layout.bias + layout.precision : layout.precision;
      const exponent = random.integer(-reach, Math.min(reach, layout.bias));
      const value = (random.boolean() ? -1 : 1) * (1 + random.fraction()) * 2 ** exponent;
      if (low < value && value < high) return value;
    }
  }

  /** A finite pattern from any part of the domain. */
  whole([low, high]: Domain): bigint {
    const { layout } = this;
    for (;;) {
      const pattern = this.any();
      const likeValue = (pattern >= layout.signBit ? -1 : 1) * (layout.magnitude(pattern) < layout.one ? 0.5 : 2);
      if (low < likeValue && likeValue < high) return pattern;
    }
  }

  /** A value near `pattern`: half of the time within two steps, and else at any distance up to a binade. */
  around(pattern: bigint): bigint {
    const { layout, random } = this;
    if (random.boolean()) return this.beside(pattern, 2);
    const offset = random.bits(random.integer(0, layout.precision - 1));
    const moved = layout.magnitude(pattern) + (random.boolean() ? offset : -offset);
    return moved < 0n || moved >= layout.infinity ? pattern : moved | (pattern & layout.signBit);
  }

  /** A value near where `test` of the function's result changes between two doubles of one sign, found by bisection. */
  aroundBoundary(from: number, to: number, test: (result: bigint, layout: Layout) => boolean): bigint {
    const key = `${from} ${to} ${test.name}`;
    let inside = this.#boundaries.get(key);
    if (inside === undefined) {
      inside = this.number(from);
      const atStart = test(this.#reference(inside), this.layout);
      for (let outside = this.number(to); (inside - outside) ** 2n > 1n;) {
        const middle: bigint = (inside + outside) >> 1n;
        if (test(this.#reference(middle), this.layout) === atStart) inside = middle;
        else outside = middle;
      }
      this.#boundaries.set(key, inside);
    }
    return this.around(inside);
  }
}
