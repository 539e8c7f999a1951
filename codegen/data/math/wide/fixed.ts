// Fixed point for making the wide tables. It has 150 bits more than any ball, so its own errors do not count.
import * as exact from "@binade/exact/internal";

/** A multiple of `2 ** -FRACTION_BITS`, as the count of those. */
export type Fixed = bigint;

export const FRACTION_BITS = 448;
export const ONE: Fixed = 1n << BigInt(FRACTION_BITS);

/** The format in which `@binade/exact` gives values for a table. */
export const WORKING: exact.Format = exact.unboundedFormat(FRACTION_BITS);

/** `x * 2 ** places`, rounded to the nearest integer. */
export function shifted(x: bigint, places: number): bigint {
  return ((x << BigInt(places + 1)) + 1n) >> 1n;
}

/** A finite number as fixed point. */
export function fixed(x: exact.Unpacked | number): Fixed {
  const value = typeof x === "number" ? exact.fromNumber(x) : x;
  return shifted(exact.signedSignificand(value), value.exponent + FRACTION_BITS);
}

/** `f(x)`, for a function of `@binade/exact/internal`. */
export function apply(f: (x: exact.Unpacked, format: exact.Format) => exact.Unpacked, x: Fixed): Fixed {
  return fixed(f(exact.fromInteger(x, -FRACTION_BITS), WORKING));
}

/** `|x|` as a double. */
export function size(x: Fixed): number {
  return Math.abs(Number(x)) / Number(ONE);
}

/** `a * b`. */
export function mul(a: Fixed, b: Fixed): Fixed {
  return (a * b) >> BigInt(FRACTION_BITS);
}

/** `a / b`. */
export function div(a: Fixed, b: Fixed): Fixed {
  return (a * ONE) / b;
}

/** `x ** n`, for an integer `n` ≥ 0. */
export function power(x: Fixed, n: number): Fixed {
  if (n === 0) return ONE;
  const half = power(x, n >> 1);
  return n % 2 === 0 ? mul(half, half) : mul(mul(half, half), x);
}

/** `n!`, as a plain integer. */
export function factorial(n: number): bigint {
  return n === 0 ? 1n : BigInt(n) * factorial(n - 1);
}

/** `(-1) ** n * x`. */
export function alternate(n: number, x: bigint): bigint {
  return n % 2 === 0 ? x : -x;
}

export const PI: Fixed = fixed(exact.pi(WORKING));
export const LN_2: Fixed = apply(exact.ln, 2n * ONE);
