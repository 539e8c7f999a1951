// The steps that take fractions to a fraction. Where one gives nothing, the step's bounds are all that is known.
import * as q from "./fraction.js";
import { type Fraction, ONE } from "./fraction.js";
import { log, pow, rootn } from "./powers.js";

type Rule = (...operands: Fraction[]) => Fraction | undefined;

const [TWO, TEN, HALF] = [q.of(2n), q.of(10n), q.of(1n, 2n)];
const GREATEST_FACTORIAL = 10_000n;

const lessOne = (x: Fraction | undefined): Fraction | undefined => x && q.sub(x, ONE);

/** By Niven's theorem, no other rational number of half turns has a rational sine. */
const TWICE_THE_SINE_OF_SIXTHS = [0n, 1n, undefined, 2n, undefined, 1n, 0n, -1n, undefined, -2n, undefined, -1n];

function sinPi(x: Fraction): Fraction | undefined {
  const sixths = q.mul(x, q.of(6n));
  if (!q.isInteger(sixths)) return undefined;
  const twice = TWICE_THE_SINE_OF_SIXTHS.at(Number(q.trunc(sixths).top % 12n));
  return twice ? q.of(twice, 2n) : undefined;
}

function asinPi(x: Fraction): Fraction | undefined {
  return q.equal(q.abs(x), HALF) ? q.mul(x, q.of(1n, 3n)) : undefined;
}

function acosPi(x: Fraction): Fraction | undefined {
  const complement = asinPi(x);
  return complement && q.sub(HALF, complement);
}

function atan2Pi(y: Fraction, x: Fraction): Fraction | undefined {
  if (y.top === 0n || !q.equal(q.abs(y), q.abs(x))) return undefined;
  return q.of(x.top < 0n ? 3n : 1n, y.top < 0n ? -4n : 4n);
}

function gamma(x: Fraction): Fraction | undefined {
  const n = q.trunc(x).top - 1n;
  if (!q.isInteger(x) || n < 0n || n > GREATEST_FACTORIAL) return undefined;
  let product = 1n;
  for (let factor = 2n; factor <= n; factor++) product *= factor;
  return q.of(product);
}

/** An integer operand, such as the degree of `rootn`, comes as a fraction over 1. */
export const RATIONAL: Partial<Record<string, Rule>> = {
  neg: q.neg,
  abs: q.abs,
  add: q.add,
  sub: q.sub,
  mul: q.mul,
  div: (a, b) => (b.top === 0n ? undefined : q.mul(a, q.recip(b))),

  floor: q.floor,
  ceil: (x) => q.neg(q.floor(q.neg(x))),
  trunc: q.trunc,
  round: q.round,
  roundTiesEven: q.roundTiesEven,

  pow,
  powi: pow,
  powr: (x, y) => (x.top > 0n ? pow(x, y) : undefined),
  compound: (x, n) => (q.less(q.neg(ONE), x) ? pow(q.add(ONE, x), n) : undefined),
  exp2: (x) => pow(TWO, x),
  exp10: (x) => pow(TEN, x),
  exp2m1: (x) => lessOne(pow(TWO, x)),
  exp10m1: (x) => lessOne(pow(TEN, x)),

  rootn: (x, n) => rootn(x, n.top),
  sqrt: (x) => rootn(x, 2n),
  rsqrt: (x) => rootn(x, -2n),
  cbrt: (x) => rootn(x, 3n),
  hypot: (a, b) => rootn(q.add(q.mul(a, a), q.mul(b, b)), 2n),

  log,
  log2: (x) => log(x, TWO),
  log10: (x) => log(x, TEN),
  log2p1: (x) => log(q.add(ONE, x), TWO),
  log10p1: (x) => log(q.add(ONE, x), TEN),

  sinPi,
  cosPi: (x) => sinPi(q.add(x, HALF)),
  asinPi,
  acosPi,
  atan2Pi,
  gamma,
};
