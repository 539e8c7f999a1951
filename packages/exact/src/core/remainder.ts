// Division to an integer. However far apart the operands are, no integer here is much longer than they are.
import { compare, compareMagnitudes, div, sub } from "./arithmetic.js";
import { bitLength } from "./bigint.js";
import { roundToPlace } from "./round.js";
import {
  abs,
  isFinite,
  isInfinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  neg,
  ONE,
  scale,
  topExponent,
  type Unpacked,
  withSign,
} from "./unpacked.js";

/** Up to this, one shift is quicker than squaring. */
const LONGEST_SHIFT = 1024;

/** `n * 2 ** places` modulo `modulus`. */
function shiftModulo(n: bigint, places: number, modulus: bigint): bigint {
  if (places <= LONGEST_SHIFT) return (n << BigInt(places)) % modulus;
  const root = shiftModulo(1n, Math.floor(places / 2), modulus);
  return shiftModulo(n * root * root, places % 2, modulus);
}

/** `a % b`, exactly. */
export function rem(a: Unpacked, b: Unpacked): Unpacked {
  if (!isFinite(a) || isNaN(b) || isZero(b)) return NAN;
  if (compareMagnitudes(a, b) < 0) return a;

  const exponent = Math.min(a.exponent, b.exponent);
  const divisor = b.significand << BigInt(b.exponent - exponent);
  return { negative: a.negative, significand: shiftModulo(a.significand, a.exponent - exponent, divisor), exponent };
}

/** IEEE 754's remainder, exactly: `a - n * b` for the integer `n` nearest to `a / b`, ties to even. */
export function remainder(a: Unpacked, b: Unpacked): Unpacked {
  const divisor = abs(b);
  const half = scale(divisor, -1);

  // An even number of divisors is gone, so a tie stays; after one more, a tie moves on.
  let left = rem(abs(a), scale(divisor, 1));
  if (compare(left, half) === 1) {
    left = sub(left, divisor);
    if (compare(left, half) !== -1) left = sub(left, divisor);
  }
  return a.negative ? neg(left) : left;
}

/**
 * A value that rounds, to `precision` bits or fewer, as the integer `q` does for which `0 ≤ a - q * b < |b|`. A zero has
 * the sign of `a / b`, and where there is no such integer the value is `a / b`.
 */
export function divEuclid(a: Unpacked, b: Unpacked, precision: number): Unpacked {
  if (isInfinite(b) && a.negative && !isSpecial(a)) return withSign(ONE, !b.negative);
  const quotient = div(a, b, precision);

  // An inexact quotient is at least `unit / b.significand` from each multiple of the unit at which it was cut. If that
  // is over 1, the integers beside it lie between the same two multiples.
  if (isSpecial(quotient) || quotient.exponent >= bitLength(b.significand)) return quotient;
  const withFraction = quotient.exponent < 0 ? quotient : div(a, b, topExponent(quotient) + 1);
  return roundToPlace(withFraction, 0, b.negative ? "ceil" : "floor");
}
