// Roots, powers and logarithms of fractions. Each gives nothing unless it finds that its result is a fraction too.
import { bitLength } from "@binade/exact/internal";
import * as q from "./fraction.js";
import type { Fraction } from "./fraction.js";

const lowest = (x: Fraction): Fraction => q.reduced(x, 2 ** 14);

/** The `n`th root of `m` > 0, rounded down. Newton's steps fall to it from above, from the root of the upper half. */
function floorRoot(m: bigint, n: bigint): bigint {
  const length = BigInt(bitLength(m));
  if (length <= n) return 1n;
  const half = length / (2n * n);
  let root = half === 0n ? 4n : (floorRoot(m >> (n * half), n) + 1n) << half;
  for (;;) {
    const next = ((n - 1n) * root + m / root ** BigInt(n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}

function integerRoot(m: bigint, n: bigint): bigint | undefined {
  const root = floorRoot(m, n);
  return (root === 1n ? 1n : root ** BigInt(n)) === m ? root : undefined;
}

/** `x ** y` for an `x` above zero, or below zero if `y` is an integer. */
export function pow(x: Fraction, y: Fraction): Fraction | undefined {
  if (x.top === 0n) return undefined;
  if (q.isInteger(y)) return q.power(x, y.top / y.bottom);
  if (x.top < 0n) return undefined;

  const [base, exponent] = [lowest(x), lowest(y)];
  const top = integerRoot(base.top, exponent.bottom);
  const bottom = top && integerRoot(base.bottom, exponent.bottom);
  return top && bottom ? q.power(q.of(top, bottom), exponent.top) : undefined;
}

export function rootn(x: Fraction, n: bigint): Fraction | undefined {
  if (n === 0n || (x.top < 0n && n % 2n === 0n)) return undefined;
  const root = pow(q.abs(x), q.of(1n, n));
  return root && x.top < 0n ? q.neg(root) : root;
}

/** Euclid's algorithm, on the exponents of two powers of one fraction. Both are in lowest terms, and above 1. */
function ratioOfExponents(x: Fraction, base: Fraction): Fraction | undefined {
  if (x.top < base.top) {
    const inverse = ratioOfExponents(base, x);
    return inverse && q.recip(inverse);
  }
  // No more than the number of times that the base goes into x, and at least half of that.
  const count = BigInt(Math.max(Math.floor((bitLength(x.top) - 1) / bitLength(base.top)), 1));
  const [top, bottom] = [base.top ** BigInt(count), base.bottom ** BigInt(count)];
  if (x.top % top !== 0n || x.bottom % bottom !== 0n) return undefined;

  const rest = q.of(x.top / top, x.bottom / bottom);
  if (rest.top <= rest.bottom) return rest.top === rest.bottom ? q.of(count) : undefined;
  const more = ratioOfExponents(rest, base);
  return more && q.add(q.of(count), more);
}

export function log(x: Fraction, base: Fraction): Fraction | undefined {
  const operands = [x, base];
  if (operands.some(({ top, bottom }) => top <= 0n || top === bottom)) return undefined;
  const [shrinks, baseShrinks] = operands.map(({ top, bottom }) => top < bottom);
  const ratio = ratioOfExponents(lowest(shrinks ? q.recip(x) : x), lowest(baseShrinks ? q.recip(base) : base));
  return ratio && shrinks !== baseShrinks ? q.neg(ratio) : ratio;
}
