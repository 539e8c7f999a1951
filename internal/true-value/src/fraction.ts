// Fractions of bigints: a decimal such as 0.1 has no exact binary form, and 1 / 3 has no decimal one.
import { bitLength, magnitude } from "@binade/exact/internal";

/** `top / bottom`, with `bottom` above zero. A long one need not be in lowest terms. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

/** Room for every digit of any f256. */
export const MOST_BITS = 2 ** 20;

export const sizeOf = (x: Fraction): number => Math.max(bitLength(magnitude(x.top)), bitLength(x.bottom));

export function of(top: bigint, bottom = 1n): Fraction {
  return bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom };
}

export const ONE = of(1n);

/** `x` in lowest terms, unless both parts have over `mostBits`: Euclid's algorithm takes quadratic time. */
export function reduced(x: Fraction, mostBits: number): Fraction {
  let [a, b] = [magnitude(x.top), x.bottom];
  if (Math.min(bitLength(a), bitLength(b)) > mostBits) return x;
  while (b !== 0n) [a, b] = [b, a % b];
  return of(x.top / a, x.bottom / a);
}

export const neg = (x: Fraction): Fraction => of(-x.top, x.bottom);
export const abs = (x: Fraction): Fraction => of(magnitude(x.top), x.bottom);
export const recip = (x: Fraction): Fraction => of(x.bottom, x.top);
export const add = (a: Fraction, b: Fraction): Fraction => of(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const sub = (a: Fraction, b: Fraction): Fraction => add(a, neg(b));
export const mul = (a: Fraction, b: Fraction): Fraction => of(a.top * b.top, a.bottom * b.bottom);
export const less = (a: Fraction, b: Fraction): boolean => a.top * b.bottom < b.top * a.bottom;
export const equal = (a: Fraction, b: Fraction): boolean => a.top * b.bottom === b.top * a.bottom;
export const isInteger = (x: Fraction): boolean => x.top % x.bottom === 0n;
export const trunc = (x: Fraction): Fraction => of(x.top / x.bottom);
export const floor = (x: Fraction): Fraction => of(x.top / x.bottom - (x.top % x.bottom < 0n ? 1n : 0n));

/** The nearest integer. Halves go away from zero. */
export const round = (x: Fraction): Fraction => trunc(add(x, of(x.top < 0n ? -1n : 1n, 2n)));

export function roundTiesEven(x: Fraction): Fraction {
  const isTie = 2n * magnitude(x.top % x.bottom) === x.bottom;
  return isTie ? of(2n * round(of(x.top, 2n * x.bottom)).top) : round(x);
}

/** `x`, which is not zero, to the power `n`; or nothing, if that is too long. */
export function power(x: Fraction, n: bigint): Fraction | undefined {
  if (magnitude(n) * BigInt(Math.max(sizeOf(x) - 1, 1)) > MOST_BITS) return undefined;
  const result = of(x.top ** BigInt(magnitude(n)), x.bottom ** BigInt(magnitude(n)));
  return n < 0n ? recip(result) : result;
}

/** `significand * base ** exponent`; or nothing, if that is too long. */
export function scaled(significand: bigint, base: bigint, exponent: number): Fraction | undefined {
  if (significand === 0n) return of(0n);
  const scale = power(of(base), BigInt(exponent));
  return scale && mul(of(significand), scale);
}
