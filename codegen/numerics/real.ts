// Real arithmetic for making tables. Each result is rounded to 200 bits, far more than any table keeps.
import * as exact from "@binade/exact/internal";

/** A real number. */
export type Real = exact.Unpacked;

/** A real number, or a double that stands for its exact value. */
export type RealLike = Real | number;

/** The format that every result is rounded to. */
export const WORKING: exact.Format = exact.unboundedFormat(200);

/** `x` as a `Real`. */
export function real(x: RealLike): Real {
  return typeof x === "number" ? exact.fromNumber(x) : x;
}

/** Turns a function of `@binade/exact/internal`, such as `exp`, into one on reals. */
export function lift(f: (x: Real, format: exact.Format) => Real): (x: RealLike) => Real {
  return (x) => f(real(x), WORKING);
}

/** `a + b`. */
export function add(a: RealLike, b: RealLike): Real {
  return exact.round(exact.add(real(a), real(b)), WORKING);
}

/** `a - b`. */
export function sub(a: RealLike, b: RealLike): Real {
  return add(a, exact.neg(real(b)));
}

/** `a * b`. */
export function mul(a: RealLike, b: RealLike): Real {
  return exact.round(exact.mul(real(a), real(b)), WORKING);
}

/** `a / b`. */
export function div(a: RealLike, b: RealLike): Real {
  return exact.round(exact.div(real(a), real(b), WORKING.precision), WORKING);
}

/** The square root of `x`. */
export function sqrt(x: RealLike): Real {
  return exact.round(exact.sqrt(real(x), WORKING.precision), WORKING);
}

/** The double nearest to `x`. */
export function toDouble(x: RealLike): number {
  return exact.toNumber(real(x));
}

/** The double of at most `bits` significant bits that is nearest to `x`. */
export function toBits(x: RealLike, bits: number): number {
  return toDouble(exact.round(real(x), exact.unboundedFormat(bits)));
}

/** The multiple of `2 ** place` that is nearest to `x`, which a double must hold. */
export function toPlace(x: RealLike, place: number): number {
  return toDouble(exact.roundToPlace(real(x), place, "nearestEven"));
}

/** Doubles of these numbers of bits, each the nearest to what the earlier ones leave of `x`. */
export function split(x: RealLike, widths: readonly number[] = [53, 53]): number[] {
  let rest = real(x);
  return widths.map((bits) => {
    const part = toBits(rest, bits);
    rest = sub(rest, part);
    return part;
  });
}

/** The sum of `terms`. */
export function sum(terms: readonly RealLike[]): Real {
  return terms.reduce<Real>(add, real(0));
}
