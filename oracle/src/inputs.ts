// Bit patterns aimed at the places where floating-point code goes wrong.
import type { Layout } from "./layout.js";
import { Random } from "./random.js";

/** Zeros, infinities, NaN, the ends of each range, and the neighbours of small numbers, with both signs. */
export function specialValues(layout: Layout): bigint[] {
  const { bias, precision, infinity, one } = layout;
  const power = (exponent: number): bigint => layout.pack(false, bias + exponent, 0n);
  const halfFraction = 1n << BigInt(precision - 2);
  const minNormal = power(1 - bias);
  const magnitudes = [
    ...[0n, 1n, 2n, 3n, minNormal - 1n, minNormal, minNormal + 1n],
    ...[power(-1) - 1n, power(-1), one - 1n, one, one + 1n, one | halfFraction],
    ...[power(1), power(1) | (halfFraction >> 1n), power(1) | halfFraction],
    ...[power(precision - 1) - 1n, power(precision - 1) + 1n, power(precision)],
    ...[power(bias), infinity - 1n, infinity],
  ];
  return [...magnitudes, ...magnitudes.map((magnitude) => magnitude | layout.signBit), layout.nan];
}

/** A seeded source of finite patterns. */
export class Inputs {
  readonly layout: Layout;
  readonly random: Random;

  constructor(layout: Layout, seed: string) {
    this.layout = layout;
    this.random = new Random(seed);
  }

  /** A fraction field: random, short (for ties and exact results), or long runs of ones and zeros (for carries). */
  fraction(): bigint {
    const { random } = this;
    const width = this.layout.precision - 1;
    const onesBelow = (): bigint => (1n << BigInt(random.integer(0, width))) - 1n;
    switch (random.integer(0, 4)) {
      case 0:
        return random.bits(width) & ~onesBelow();
      case 1:
        return onesBelow() ^ onesBelow() ^ BigInt(random.integer(0, 1));
      case 2:
        return ((1n << BigInt(width)) - 1n) ^ onesBelow() ^ onesBelow() ^ onesBelow();
      default:
        return random.bits(width);
    }
  }

  /** A value of either sign whose exponent is within `spread` of `exponent`, as far as the format reaches. */
  near(exponent: number, spread: number): bigint {
    const { layout, random } = this;
    const field = exponent + layout.bias + random.integer(-spread, spread);
    const reachable = Math.min(Math.max(field, 1), 2 * layout.bias);
    if (field > 0) return layout.pack(random.boolean(), reachable, this.fraction());
    const significand = this.fraction() | (1n << BigInt(layout.precision - 1));
    return layout.pack(random.boolean(), 0, significand >> BigInt(reachable - field));
  }

  /** A value from anywhere, with more weight near 1, underflow and overflow. */
  any(): bigint {
    const { bias, precision } = this.layout;
    const [centre, spread] = this.random.pick([
      [0, bias],
      [0, 3],
      [0, precision + 2],
      [-bias, precision],
      [bias, 3],
    ]);
    return this.near(centre, spread);
  }

  /** A value up to `steps` steps from `pattern`, with the same sign. */
  beside(pattern: bigint, steps: number): bigint {
    const { layout } = this;
    const moved = layout.magnitude(pattern) + BigInt(this.random.integer(-steps, steps));
    return moved < 0n || moved >= layout.infinity ? pattern : moved | (pattern & layout.signBit);
  }

  /** Two operands whose sum cancels or ties, or whose product or quotient is near underflow or overflow. */
  pair(): [bigint, bigint] {
    const { layout, random } = this;
    const { bias, precision } = layout;
    const a = this.any();
    const exponent = layout.field(a) - bias;
    const edge = random.pick([bias, -bias, -bias - precision + 1, -bias - (precision >> 1)]);
    const partners = [
      (): bigint => this.any(),
      (): bigint => this.beside(a, 3) ^ (random.boolean() ? layout.signBit : 0n),
      (): bigint => this.near(exponent, 2),
      (): bigint => this.near(exponent, precision + 3),
      (): bigint => this.near(exponent - precision, 2),
      (): bigint => this.near(edge - exponent, 2),
      (): bigint => this.near(exponent - edge, 2),
    ];
    return [a, random.pick(partners)()];
  }
}
