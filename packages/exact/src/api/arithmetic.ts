// Binary arithmetic: exact where the result is finite in length, and else rounded once to a number of bits.
import type { Exact, Repr, Rounding } from "@binade/constraints";
import { checkChoice, checkCount, ROUNDINGS } from "@binade/constraints/internal";
import * as core from "../core/index.js";
import { checkRepr, computed, MOST_BITS, operand, tooLong } from "./checks.js";
import { nearBinary, readRepr } from "./read.js";

function sum(operation: "add" | "sub", a: Exact, b: Exact): Exact {
  const x = operand(operation, a);
  const y = operand(operation, b);
  if (!core.isSpecial(x) && !core.isSpecial(y)) {
    // The sum reaches down to the lower last bit, and up to within one place of the higher leading bit.
    const span = Math.max(core.topExponent(x), core.topExponent(y)) - Math.min(x.exponent, y.exponent);
    if (span > MOST_BITS) throw tooLong(operation, a, b);
  }
  return computed(operation, () => core.add(x, operation === "add" ? y : core.neg(y)), a, b);
}

/**
 * `a + b`, exactly.
 *
 * @throws {@link FloatError} of kind `Limit` if that takes over 2^24 bits.
 * @example
 * toString(add(from(1e22), from(0.5))); // "10000000000000000000000.5"
 */
export function add(a: Exact, b: Exact): Exact {
  return sum("add", a, b);
}

/**
 * `a - b`, exactly.
 *
 * @throws {@link FloatError} of kind `Limit` if that takes over 2^24 bits.
 * @example
 * toString(sub(ONE, of(1n, -4))); // "0.9375"
 */
export function sub(a: Exact, b: Exact): Exact {
  return sum("sub", a, b);
}

/**
 * `a * b`, exactly.
 *
 * @throws {@link FloatError} of kind `Limit` if that takes over 2^24 bits.
 * @example
 * toString(mul(from(1.5), from(1.5))); // "2.25"
 */
export function mul(a: Exact, b: Exact): Exact {
  const x = operand("mul", a);
  const y = operand("mul", b);
  if (core.bitLength(x.significand) + core.bitLength(y.significand) - 1 > MOST_BITS) throw tooLong("mul", a, b);
  return computed("mul", () => core.mul(x, y), a, b);
}

/**
 * IEEE 754's remainder, exactly: `a - n * b` for the integer `n` nearest to `a / b`, ties to even.
 *
 * @example
 * toString(remainder(from(7), from(4))); // "-1"
 */
export function remainder(a: Exact, b: Exact): Exact {
  const x = operand("remainder", a);
  const y = operand("remainder", b);
  return computed("remainder", () => core.remainder(x, y), a, b);
}

/**
 * `-x`, in any base.
 *
 * @example
 * neg(ONE); // NEG_ONE
 */
export function neg<Base extends number>(x: Repr<Base>): Repr<Base> {
  checkRepr("neg", x);
  return { significand: -x.significand, exponent: x.exponent, base: x.base };
}

/**
 * `|x|`, in any base.
 *
 * @example
 * abs(NEG_INFINITY); // INFINITY
 */
export function abs<Base extends number>(x: Repr<Base>): Repr<Base> {
  checkRepr("abs", x);
  return x.significand < 0n ? neg(x) : x;
}

function formatOf(operation: string, precision: number, rounding: Rounding): core.Format {
  checkCount(operation, "the precision", precision, 1, MOST_BITS);
  checkChoice(operation, "the rounding", rounding, ROUNDINGS);
  return core.unboundedFormat(precision);
}

/**
 * `x`, which may also be a string or in base 10, rounded once to `precision` significant bits. Nothing overflows or underflows.
 *
 * @example
 * toString(round("0.1", 4)); // "0.1015625"
 * toString(round(from(0.1), 4, "floor")); // "0.09375"
 */
export function round(x: Exact | Repr<10> | string, precision: number, rounding: Rounding = "nearestEven"): Exact {
  const format = formatOf("round", precision, rounding);
  const read = typeof x === "string" ? readRepr("round", x) : x;
  const binary = core.isRepr(read, 10) ? nearBinary("round", read, precision) : operand("round", read);
  return computed("round", () => core.round(binary, format, rounding), read);
}

/**
 * `a / b`, rounded once to `precision` bits. Zero has no sign, so `a / 0` has the sign of `a`.
 *
 * @example
 * toString(div(ONE, from(3), 8)); // "0.333984375"
 * toString(div(ONE, from(3), 8, "floor")); // "0.33203125"
 */
export function div(a: Exact, b: Exact, precision: number, rounding: Rounding = "nearestEven"): Exact {
  const format = formatOf("div", precision, rounding);
  const x = operand("div", a);
  const y = operand("div", b);
  return computed("div", () => core.round(core.div(x, y, precision), format, rounding), a, b);
}

/**
 * The square root of `x`, rounded once to `precision` bits; NaN below zero.
 *
 * @example
 * toString(sqrt(from(2), 8)); // "1.4140625"
 */
export function sqrt(x: Exact, precision: number, rounding: Rounding = "nearestEven"): Exact {
  const format = formatOf("sqrt", precision, rounding);
  return computed("sqrt", () => core.round(core.sqrt(operand("sqrt", x), precision), format, rounding), x);
}
