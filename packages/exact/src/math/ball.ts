// Ball arithmetic: a number is known as a centre and a radius, and each operation returns a ball that holds every
// possible result. So a formula carries its own error bound. `bits` is the length to which the centre is cut.
import { shift } from "@binade/constraints/internal";
import { bitLength, isqrt, magnitude } from "../core/bigint.js";
import { signedSignificand, type Unpacked } from "../core/unpacked.js";

/** The numbers `(centre ± radius) * 2 ** exponent`. The exponent is a bigint so that no step can overflow it. */
export interface Ball {
  readonly centre: bigint;
  readonly radius: bigint;
  readonly exponent: bigint;
}

/** `integer * 2 ** exponent`, exactly. */
export function point(integer: bigint, exponent = 0n): Ball {
  return { centre: integer, radius: 0n, exponent };
}

/** A finite `x`, exactly. */
export function ballOf(x: Unpacked): Ball {
  return point(signedSignificand(x), BigInt(x.exponent));
}

/** The number 1. */
export const UNIT: Ball = { centre: 1n, radius: 0n, exponent: 0n };

function isExactlyZero(a: Ball): boolean {
  return a.centre === 0n && a.radius === 0n;
}

function length(a: Ball): number {
  return bitLength(magnitude(a.centre) + a.radius);
}

/** A place above all of `a`: `|a| < 2 ** ceiling(a)`. */
export function ceiling(a: Ball): bigint {
  return a.exponent + BigInt(length(a));
}

/** The centre of `a` in units of `2 ** -places`, rounded down. */
export function floorScaled(a: Ball, places: bigint): bigint {
  return shift(a.centre, a.exponent + places);
}

/** The integer nearest to the centre of `a`. */
export function nearestInteger(a: Ball): bigint {
  return (floorScaled(a, 1n) + 1n) >> 1n;
}

/** `a` without its last `count` bits. Flooring the centre and the radius loses under a unit each. */
function drop(a: Ball, count: bigint): Ball {
  return { centre: shift(a.centre, -count), radius: shift(a.radius, -count) + 2n, exponent: a.exponent + count };
}

/** `a`, cut to `bits`. */
export function trim(a: Ball, bits: number): Ball {
  const excess = length(a) - bits;
  return excess > 0 ? drop(a, BigInt(excess)) : a;
}

/** `a`, with `2 ** place` more of doubt. */
export function widen(a: Ball, place: bigint, bits: number): Ball {
  return plus(a, { centre: 0n, radius: 1n, exponent: place }, bits);
}

/** `-a`. */
export function negated(a: Ball): Ball {
  return { centre: -a.centre, radius: a.radius, exponent: a.exponent };
}

/** `-a` if `negative`, else `a`. */
export function negatedIf(negative: boolean, a: Ball): Ball {
  return negative ? negated(a) : a;
}

/** `a * 2 ** places`. */
export function shifted(a: Ball, places: bigint): Ball {
  return { centre: a.centre, radius: a.radius, exponent: a.exponent + places };
}

/** `a + b`. The sum is cut after it is taken, so exact operands cancel with no loss. */
export function plus(a: Ball, b: Ball, bits: number): Ball {
  if (a.exponent < b.exponent) return plus(b, a, bits);
  if (isExactlyZero(a)) return trim(b, bits);
  if (isExactlyZero(b)) return trim(a, bits);

  // A `b` that lies more than `bits` below the last bit of `a` only adds to the radius.
  let gap = a.exponent - b.exponent;
  if (gap > bits && gap > bits + length(b)) {
    b = drop(b, gap - BigInt(bits));
    gap = BigInt(bits);
  }
  return trim(
    { centre: shift(a.centre, gap) + b.centre, radius: shift(a.radius, gap) + b.radius, exponent: b.exponent },
    bits,
  );
}

/** `a - b`. */
export function minus(a: Ball, b: Ball, bits: number): Ball {
  return plus(a, negated(b), bits);
}

/** `a * b`. */
export function times(a: Ball, b: Ball, bits: number): Ball {
  const radius = (magnitude(a.centre) + a.radius) * b.radius + magnitude(b.centre) * a.radius;
  return trim({ centre: a.centre * b.centre, radius, exponent: a.exponent + b.exponent }, bits);
}

/** `a / b`, for a `b` that does not hold zero. */
export function over(a: Ball, b: Ball, bits: number): Ball {
  const least = magnitude(b.centre) - b.radius;
  if (least <= 0n) throw new Error("binade: a divisor has lost all of its bits");
  if (isExactlyZero(a)) return a;

  const places = BigInt(Math.max(0, bits + length(b) - length(a)));
  const centre = shift(a.centre, places) / b.centre;
  // |(a + α) / (b + β) - a / b| ≤ (|α| + |a / b| |β|) / (|b| - |β|), and each of two divisions loses under a unit.
  const radius = (shift(a.radius, places) + (magnitude(centre) + 1n) * b.radius) / least + 2n;
  return { centre, radius, exponent: a.exponent - b.exponent - places };
}

/** The square root of an `a` that is exactly zero, or all above zero. */
export function root(a: Ball, bits: number): Ball {
  if (isExactlyZero(a)) return a;
  let places = BigInt(Math.max(0, 2 * bits - length(a)));
  places += (a.exponent - places) & 1n;
  const centre = isqrt(shift(a.centre, places));
  // |√(a + α) - √a| ≤ |α| / √a, and the root and the division each lose under a unit.
  return { centre, radius: shift(a.radius, places) / centre + 2n, exponent: (a.exponent - places) >> 1n };
}
