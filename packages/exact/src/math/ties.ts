// Powers and logarithms can be breakpoints, which no error bound can settle. Integers decide whether they are.
import { add, compare, mul } from "../core/arithmetic.js";
import { bitLength, isqrt, trailingZeros } from "../core/bigint.js";
import type { Format } from "../core/format.js";
import { fromInteger, ONE, topExponent, type Unpacked } from "../core/unpacked.js";
import { bottomExponent } from "./arguments.js";

function oddPart(x: Unpacked): bigint {
  return x.significand >> BigInt(trailingZeros(x.significand));
}

function twos(x: Unpacked): Unpacked {
  return fromInteger(BigInt(x.exponent) + BigInt(trailingZeros(x.significand)));
}

/** Whether `|base| ** power` is exactly `|value|`. All three are finite, and none is zero. */
export function isPower(base: Unpacked, power: Unpacked, value: Unpacked): boolean {
  // The powers of two must agree, and so must the odd parts.
  if (compare(mul(twos(base), power), twos(value)) !== 0) return false;
  let odd = oddPart(base);
  const target = oddPart(value);
  if (odd === 1n) return target === 1n;
  if (power.negative || topExponent(power) > 32) return false;

  // The power is n / 2^k, so the odd part must have k whole square roots. Each halves its length.
  const roots = Math.max(0, -bottomExponent(power));
  for (let count = 0; count < roots; count++) {
    const root = isqrt(odd);
    if (root * root !== odd) return false;
    odd = root;
  }
  const n = power.significand << BigInt(power.exponent + roots);
  return n * BigInt(bitLength(odd) - 1) < bitLength(target) && odd ** BigInt(n) === target;
}

/**
 * `1 + x`, unless more bits lie between the two than a breakpoint of `format` has. Such a sum is no power of 2 or of 10, no
 * power of it is a breakpoint, and it may be too long to hold.
 */
export function onePlus(x: Unpacked, format: Format): Unpacked | undefined {
  const gap = Math.max(bottomExponent(x), -topExponent(x)) - 1;
  return gap > format.precision + 1 ? undefined : add(ONE, x);
}

/** `a / b` if that is a binary number, as a breakpoint is. Both are finite, and neither is zero. */
export function exactQuotient(a: Unpacked, b: Unpacked): Unpacked | undefined {
  const divisor = oddPart(b);
  if (a.significand % divisor !== 0n) return undefined;
  const exponent = a.exponent - b.exponent - trailingZeros(b.significand);
  return { negative: a.negative !== b.negative, significand: a.significand / divisor, exponent };
}
