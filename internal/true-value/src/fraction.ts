// Fractions of bigints: a decimal such as 0.1 has no exact binary form, and 1 / 3 has no decimal one.
import * as exact from "@binade/exact";

/** `top / bottom`, with `bottom` above zero. It need not be in lowest terms. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

/** `digits` with a point after the first, times `10 ** exponent`. */
export interface Scientific {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** Thrown where there is no fraction to give. The message says why. */
export class NoFraction extends Error {}

export const OUT_OF_REACH = "too large or too small to work out";
const NOT_FINITE = "not a finite number";

// Room for every digit of any f256, and still quick enough for each keystroke.
const MOST_BITS = 2 ** 20;

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const log2 = (n: bigint): number => exact.log2Bounds(exact.from(magnitude(n) | 1n))[1];

/** Throws unless the `n`th power of `x` is small enough to work with. */
export function checkSize(x: Fraction, n = 1): void {
  if (Math.abs(n) * Math.max(log2(x.top), log2(x.bottom)) > MOST_BITS) throw new NoFraction(OUT_OF_REACH);
}

export function of(top: bigint, bottom = 1n): Fraction {
  if (bottom === 0n) throw new NoFraction(NOT_FINITE);
  return bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom };
}

export const neg = (x: Fraction): Fraction => of(-x.top, x.bottom);
export const abs = (x: Fraction): Fraction => of(magnitude(x.top), x.bottom);
export const add = (a: Fraction, b: Fraction): Fraction => of(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const sub = (a: Fraction, b: Fraction): Fraction => add(a, neg(b));
export const mul = (a: Fraction, b: Fraction): Fraction => of(a.top * b.top, a.bottom * b.bottom);
export const div = (a: Fraction, b: Fraction): Fraction => of(a.top * b.bottom, a.bottom * b.top);
export const less = (a: Fraction, b: Fraction): boolean => a.top * b.bottom < b.top * a.bottom;
export const trunc = (x: Fraction): Fraction => of(x.top / x.bottom);
export const floor = (x: Fraction): Fraction => of(x.top / x.bottom - (x.top % x.bottom < 0n ? 1n : 0n));

/** The nearest integer. Halves go away from zero. */
export const round = (x: Fraction): Fraction => trunc(add(x, of(x.top < 0n ? -1n : 1n, 2n)));

export function power(x: Fraction, n: number): Fraction {
  checkSize(x, n);
  const [top, bottom] = [x.top, x.bottom].map((part) => part ** BigInt(Math.abs(n)));
  return n < 0 ? of(bottom, top) : of(top, bottom);
}

const scaled = (significand: bigint, base: bigint, exponent: number): Fraction =>
  significand === 0n ? of(0n) : mul(of(significand), power(of(base), exponent));

export function fromExact(x: exact.Exact): Fraction {
  if (!exact.isFinite(x)) throw new NoFraction(NOT_FINITE);
  return scaled(x.significand, 2n, x.exponent);
}

export function toExact(x: Fraction, precision: number): exact.Exact {
  return exact.div(exact.from(x.top), exact.from(x.bottom), precision);
}

/** The value of a numeral that `parse` accepts. */
export function fromText(text: string): Fraction {
  const numeral = text.toLowerCase().replaceAll("_", "");
  if (numeral.startsWith("-")) return neg(fromText(numeral.slice(1)));
  if (!/^[\d.]/.test(numeral)) throw new NoFraction(NOT_FINITE);

  const hex = numeral.startsWith("0x");
  const [significand, exponent = "0"] = numeral.split(hex ? "p" : "e");
  const [whole, part = ""] = significand.split(".");
  return scaled(BigInt(whole + part), hex ? 2n : 10n, Number(exponent) - part.length * (hex ? 4 : 1));
}

const powerOfTen = (n: number): Fraction => (n < 0 ? of(1n, 10n ** BigInt(-n)) : of(10n ** BigInt(n)));

/** The place of the leading decimal digit of `x`, which is not zero. */
export function leadingPlace(x: Fraction): number {
  let place = Math.ceil((log2(x.top) - log2(x.bottom) + 2) * Math.LN2 * Math.LOG10E);
  for (let bound = powerOfTen(place); less(abs(x), bound); bound = div(bound, of(10n))) place--;
  return place;
}

/** `x` rounded to `count` significant digits, less the zeros at their end. */
export function toScientific(x: Fraction, count: number): Scientific {
  if (x.top === 0n) return { negative: false, digits: "0", exponent: 0 };
  const lastPlace = leadingPlace(x) - count + 1;
  const digits = String(round(mul(abs(x), powerOfTen(-lastPlace))).top);
  return { negative: x.top < 0n, digits: digits.replace(/0+$/, ""), exponent: lastPlace + digits.length - 1 };
}
