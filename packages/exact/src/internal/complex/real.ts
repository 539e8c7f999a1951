// A real number as an exact fraction, its head, plus a ball that is far smaller.
//
// Where the parts of an operand differ vastly in size, a result can be a hair from a tie: the imaginary part of
// (1 + εi)³ is 3ε - ε³. One ball would need as many bits as the hair is thin, up to a million. Here the head is the tie,
// and the rest shows the side. An exact result has no rest at all. Any other number has no head, and is a plain ball.
import { shift } from "@binade/constraints/internal";
import { bitLength, isqrt, magnitude, trailingZeros } from "../../core/bigint.js";
import type { Format } from "../../core/format.js";
import { type Unpacked, zero } from "../../core/unpacked.js";
import * as ball from "../../math/ball.js";
import type { Ball } from "../../math/ball.js";
import { roundScaled } from "../../math/refine.js";

/** `above / below * 2 ** exponent`, where `below` is odd and positive. */
interface Fraction {
  readonly above: bigint;
  readonly below: bigint;
  readonly exponent: bigint;
}

const NO_HEAD: Fraction = { above: 0n, below: 1n, exponent: 0n };
const NO_REST: Ball = { centre: 0n, radius: 0n, exponent: 0n };

/** A head may be this many times as long as a ball. */
const HEAD_LENGTHS = 4;

const isNothing = (a: Ball): boolean => a.centre === 0n && a.radius === 0n;

/** Whether all of `a` has one sign. */
export const isSigned = (a: Ball): boolean => a.radius < magnitude(a.centre);

/** The place of the leading bit of a fraction other than zero, to within 1. */
function placeOf({ above, below, exponent }: Fraction): bigint {
  return exponent + BigInt(bitLength(magnitude(above)) - bitLength(below));
}

function enclose({ above, below, exponent }: Fraction, bits: number): Ball {
  const top = ball.point(above, exponent);
  return below === 1n ? top : ball.over(top, ball.point(below), bits);
}

function sumOf(a: Fraction, b: Fraction): Fraction {
  if (a.exponent < b.exponent) return sumOf(b, a);
  const lifted = shift(a.above, a.exponent - b.exponent);
  if (a.below === b.below) return { above: lifted + b.above, below: b.below, exponent: b.exponent };
  return { above: lifted * b.below + b.above * a.below, below: a.below * b.below, exponent: b.exponent };
}

/** The square root of `a` > 0, if that is a fraction. */
function rootOf({ above, below, exponent }: Fraction): Fraction | undefined {
  const square = (above * below) << (exponent & 1n);
  const root = isqrt(square);
  return root * root === square ? { above: root, below, exponent: exponent >> 1n } : undefined;
}

/** A real number that lies in `head + rest`. What is computed from it is cut to `bits`. */
export class Real {
  private readonly head: Fraction;
  private readonly rest: Ball;
  readonly bits: number;

  private constructor(head: Fraction, rest: Ball, bits: number) {
    this.head = head;
    this.rest = rest;
    this.bits = bits;
  }

  /** `a`, which becomes the head if it is exact. */
  static of(a: Ball, bits: number): Real {
    if (a.radius !== 0n) return new Real(NO_HEAD, a, bits);
    return Real.joining({ above: a.centre, below: 1n, exponent: a.exponent }, NO_REST, bits);
  }

  /**
   * `head + rest`. A head is odd, and a binary number has 1 below it. It goes into the rest if it has grown long, or is
   * not by far the greater.
   */
  private static joining(head: Fraction, rest: Ball, bits: number): Real {
    if (head.above === 0n) return new Real(NO_HEAD, rest, bits);
    const twos = BigInt(trailingZeros(head.above));
    const divisor = head.above % head.below === 0n ? head.below : 1n;
    const odd = { above: (head.above >> twos) / divisor, below: head.below / divisor, exponent: head.exponent + twos };
    const isShort = bitLength(magnitude(odd.above)) + bitLength(odd.below) <= HEAD_LENGTHS * bits;
    if (isShort && (isNothing(rest) || ball.ceiling(rest) < placeOf(odd) - 8n)) return new Real(odd, rest, bits);
    return new Real(NO_HEAD, ball.plus(enclose(odd, bits), rest, bits), bits);
  }

  /** Whether this is known to be zero. */
  get isZero(): boolean {
    return this.head.above === 0n && isNothing(this.rest);
  }

  /** Whether the middle of what this may be is below zero. */
  get isNegative(): boolean {
    return (this.head.above || this.rest.centre) < 0n;
  }

  /** A place above this, and at most 3 too high for it. It means nothing for zero. */
  get ceiling(): bigint {
    return this.head.above === 0n ? ball.ceiling(this.rest) : placeOf(this.head) + 2n;
  }

  /** All of this as one ball. */
  toBall(bits = this.bits): Ball {
    return ball.plus(enclose(this.head, bits), this.rest, bits);
  }

  /** The same number, to be worked on with other `bits`. */
  at(bits: number): Real {
    return new Real(this.head, this.rest, bits);
  }

  /** An integer, with the bits of this. */
  integer(n: bigint): Real {
    return Real.of(ball.point(n), this.bits);
  }

  /** This, with `hair` added to its rest. */
  nudged(hair: Ball): Real {
    return Real.joining(this.head, ball.plus(this.rest, hair, this.bits), this.bits);
  }

  negated(): Real {
    return new Real({ ...this.head, above: -this.head.above }, ball.negated(this.rest), this.bits);
  }

  /** This times `2 ** places`. */
  shifted(places: bigint): Real {
    const head = { ...this.head, exponent: this.head.exponent + places };
    return new Real(head, ball.shifted(this.rest, places), this.bits);
  }

  plus(other: Real): Real {
    const { bits } = this;
    if (other.head.above === 0n) return this.nudged(other.rest);
    if (this.head.above === 0n) return other.nudged(this.rest);

    // A term that is not set apart as a hair is large enough for a ball to show it.
    const gap = placeOf(this.head) - placeOf(other.head);
    if (magnitude(gap) > bits >> 1) return gap > 0n ? this.nudged(other.toBall()) : other.nudged(this.toBall());
    return Real.joining(sumOf(this.head, other.head), ball.plus(this.rest, other.rest, bits), bits);
  }

  minus(other: Real): Real {
    return this.plus(other.negated());
  }

  times(other: Real): Real {
    const { head: a, bits } = this;
    const b = other.head;
    const head = { above: a.above * b.above, below: a.below * b.below, exponent: a.exponent + b.exponent };
    const first = isNothing(this.rest) ? NO_REST : ball.times(this.rest, other.toBall(), bits);
    const second = isNothing(other.rest) ? NO_REST : ball.times(enclose(a, bits), other.rest, bits);
    return Real.joining(head, ball.plus(first, second, bits), bits);
  }

  squared(): Real {
    return this.times(this);
  }

  /** This over a number that is above zero, and has not lost its bits. */
  over(other: Real): Real {
    const { head, rest, bits } = other;
    if (head.above === 0n) return this.times(Real.of(ball.over(ball.UNIT, rest, bits), bits));
    // 1 / (h + r) = 1 / h - r / (h (h + r))
    const inverse = { above: head.below, below: head.above, exponent: -head.exponent };
    const hair = ball.times(ball.over(rest, other.toBall(), bits), enclose(inverse, bits), bits);
    return this.times(Real.joining(inverse, ball.negated(hair), bits));
  }

  /** The square root of a number that is zero, or above zero with bits to spare. */
  root(): Real {
    const { rest, bits } = this;
    const whole = ball.root(this.toBall(), bits);
    const head = this.head.above === 0n ? undefined : rootOf(this.head);
    if (head === undefined) return Real.of(whole, bits);
    // √(h + r) = √h + r / (√h + √(h + r))
    return Real.joining(head, ball.over(rest, ball.plus(enclose(head, bits), whole, bits), bits), bits);
  }

  /** This rounded to nearest, if that is certain. An exact zero gives +0. */
  round(format: Format): Unpacked | undefined {
    if (this.isZero) return zero(false);
    const { head, rest } = this;
    if (head.above !== 0n && head.below === 1n) {
      // No value or tie but the head itself lies within `2 ** place` of it.
      const padding = BigInt(format.precision + 2);
      const place = head.exponent - padding;
      const padded = head.above << padding;
      if (isNothing(rest)) return roundScaled(padded, place, format);
      const isHair = isSigned(rest) && ball.ceiling(rest) <= place;
      if (isHair) return roundScaled(padded + (rest.centre < 0n ? -1n : 1n), place, format);
    }

    const whole = this.toBall();
    if (!isSigned(whole)) return undefined;
    const low = roundScaled(whole.centre - whole.radius, whole.exponent, format);
    const high = roundScaled(whole.centre + whole.radius, whole.exponent, format);
    return low.significand === high.significand && low.exponent === high.exponent ? low : undefined;
  }
}
