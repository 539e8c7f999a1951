// z^(a + bi) = z^a × z^(bi). For a short a = n / 2^k, the first factor comes from k square roots and from products, which
// keep whatever is exact. That finds every tie: a part of z^a other than zero is rational only if all k roots are. With a
// longer a, no part in range is a tie or a hair from one unless z is near ±1 or ±i, where exp(w ln z) keeps the hair.
import { mul as times } from "../../core/arithmetic.js";
import { toNumber } from "../../core/encoding.js";
import { type Format, unboundedFormat } from "../../core/format.js";
import { abs, isZero, ONE, scale, topExponent, type Unpacked, zero } from "../../core/unpacked.js";
import { bottomExponent } from "../../math/arguments.js";
import { ballOf, ceiling, nearestInteger, point } from "../../math/ball.js";
import { piBall } from "../../math/kernels/pi.js";
import { Undecided } from "../../math/refine.js";
import { mul } from "./arithmetic.js";
import { angle, exp as realExp, isTiny, lnAbs, normLessOne } from "./elementary.js";
import { polar, sqrt } from "./formulas.js";
import { exp, ln } from "./functions.js";
import { isFinitePair, isZeroPair, negIf, type Pair } from "./pair.js";
import { Real } from "./real.js";
import { realsOf, settle } from "./settle.js";

/** A short exponent is below 2 to this power, and a multiple of 2 to its negative. No format has 2^20 binades. */
const SHORT_BITS = 21;

/** The angle of a power needs `ln z` to as many more bits as it has before the point. This many cover all of f128. */
const MOST_ANGLE_BITS = 16_500;

/** From 2 to this power on, only the sign of the logarithm of a size matters: see `expBall`. */
const VAST = 64n;

/** Enough to tell the nearest eighth of a turn. */
const ROUGH_BITS = 32;

/** A point on each axis and diagonal, from 0 to π. */
// prettier-ignore
const DIRECTIONS: readonly Pair<bigint>[] = [[1n, 0n], [1n, 1n], [0n, 1n], [-1n, 1n], [-1n, 0n]];

function product([a, b]: Pair<Real>, [c, d]: Pair<Real>): Pair<Real> {
  return [a.times(c).minus(b.times(d)), a.times(d).plus(b.times(c))];
}

function isShort(a: Unpacked): boolean {
  return isZero(a) || (topExponent(a) < SHORT_BITS && bottomExponent(a) >= -SHORT_BITS);
}

/** `z ** a`, for a short `a`. */
function byProducts(z: Pair<Real>, a: Unpacked): Pair<Real> {
  const roots = isZero(a) ? 0 : Math.max(0, -bottomExponent(a));
  let base = z;
  for (let count = 0; count < roots; count++) base = sqrt(...base);
  if (a.negative) {
    const norm = base[0].squared().plus(base[1].squared());
    base = [base[0].over(norm), base[1].over(norm).negated()];
  }

  // From the last bit up, so that a base on a diagonal is squared while it is exact, and lands on an axis.
  let power: Pair<Real> = [z[0].integer(1n), z[0].integer(0n)];
  for (let n = toNumber(scale(abs(a), roots)); n > 0; n = Math.floor(n / 2)) {
    if (n % 2 === 1) power = product(power, base);
    if (n > 1) base = product(base, base);
  }
  return power;
}

/** The angle of a point with y ≥ 0, as eighths of a turn and a rest. The rest is exactly zero on an axis or a diagonal. */
function octantOf([x, y]: Pair<Real>): { eighths: bigint; rest: Real } {
  const halfTurns = angle(x.at(ROUGH_BITS), y.at(ROUGH_BITS)).over(Real.of(piBall(ROUGH_BITS), ROUGH_BITS));
  const eighths = nearestInteger(halfTurns.shifted(2n).toBall());
  const [right, above] = DIRECTIONS[Number(eighths)];
  const [across, up] = product([x, y], [x.integer(right), x.integer(-above)]);
  return { eighths, rest: up.isNegative ? angle(across, up.negated()).negated() : angle(across, up) };
}

/** `w ln z` to `bits`: its real part, and its imaginary part as whole quarter turns and a rest. */
function logarithm(z: Pair, w: Pair, bits: number): { growth: Real; quarters: bigint; turn: Real } {
  const [[x, y], [a, b]] = [realsOf(z, bits), realsOf(w, bits)];
  const halfPi = Real.of(piBall(bits), bits).shifted(-1n);
  const size = lnAbs(x, y);
  const { eighths, rest } = octantOf([x, y]);

  // Whole turns are dropped from a vast `a` before they are written out.
  const allQuarters = times(w[0], { negative: false, significand: eighths, exponent: -1 });
  const someQuarters = allQuarters.exponent >= 2 ? point(0n) : ballOf(allQuarters);
  const quarters = nearestInteger(someQuarters);
  const fraction = Real.of(someQuarters, bits).minus(x.integer(quarters));
  return {
    growth: a.times(size).minus(b.times(halfPi.times(x.integer(eighths)).shifted(-1n).plus(rest))),
    quarters,
    turn: fraction.times(halfPi).plus(a.times(rest)).plus(b.times(size)),
  };
}

/** The place of the radius of `x`, once it is cut to its bits. */
function doubtOf(x: Real): bigint {
  const { radius, exponent } = x.toBall();
  return ceiling(point(radius + 1n, exponent));
}

/** `exp(w ln z)`, unless that needs more bits. */
function byLogarithm(z: Pair, w: Pair, bits: number): Pair<Real> | undefined {
  let parts = logarithm(z, w, bits);
  const bitsBeforePoint = (x: Real): number => (x.isZero || x.ceiling < 0n ? 0 : Number(x.ceiling));
  const extra = Math.max(bitsBeforePoint(parts.turn), Math.min(bitsBeforePoint(parts.growth), Number(VAST)));
  if (extra > MOST_ANGLE_BITS) throw new Undecided();
  if (extra > 8) parts = logarithm(z, w, bits + extra);

  const { growth, quarters, turn } = parts;
  const isKnown = (x: Real, doubt: bigint): boolean => x.isZero || doubtOf(x) < doubt;
  if (!isKnown(turn, -8n) || !isKnown(growth, growth.ceiling > VAST + 4n ? growth.ceiling - 8n : -8n)) return undefined;
  let power = polar(realExp(growth.at(bits)), turn.at(bits));
  for (let count = quarters & 3n; count > 0n; count--) power = [power[1].negated(), power[0]];
  return power;
}

/**
 * What a part of `z ** a` is if it is exactly zero, for y ≥ 0. On an axis it has the sign that it would have if the zero
 * in `z` were a tiny number, as in `z * z` and `sqrt(z)`. `power` has the sign of the other part.
 */
function signedZeros([x, y]: Pair, a: Unpacked, power: Pair<Real>): Pair {
  if (!isZero(x) && !isZero(y)) return [zero(false), zero(false)];
  const turnsLeft = (isZero(y) !== x.negative) !== a.negative;
  return [zero(turnsLeft !== power[1].isNegative), zero(turnsLeft === power[0].isNegative)];
}

/** `z ** w`, for finite operands with y ≥ 0, and a `z` other than zero. */
function ordinaryPower(z: Pair, w: Pair, format: Format): Pair {
  const [a, b] = w;
  function enclose(bits: number): Pair<Real> | undefined {
    // Beside the unit circle the angles of the two factors may cancel, and only in one sum do they do so exactly.
    if (!isShort(a) || (!isZero(b) && isTiny(normLessOne(...realsOf(z, bits))))) return byLogarithm(z, w, bits);
    const first = byProducts(realsOf(z, bits + SHORT_BITS), a);
    if (isZero(b)) return first;
    const second = byLogarithm(z, [zero(false), b], bits + SHORT_BITS);
    return second && product(first, second);
  }
  return settle(format, enclose, isZero(b) ? (power) => signedZeros(z, a, power) : undefined);
}

/** `z ** w`, for y ≥ 0. */
function upperPower(z: Pair, w: Pair, format: Format): Pair {
  if (isZeroPair(w)) return [ONE, w[1]];
  const isFinite = isFinitePair(z) && isFinitePair(w);
  if (isFinite && !isZeroPair(z)) return ordinaryPower(z, w, format);
  if (isFinite && !isZero(w[0]) && !w[0].negative) return [zero(false), zero(false)];
  const unbounded = unboundedFormat(format.precision);
  return exp(mul(w, ln(z, unbounded), unbounded), format);
}

/** `z ** w`. Any number to the power 0 is 1. Zeros, infinities and NaN otherwise do as in `exp(w * ln(z))`. */
export function pow(z: Pair, w: Pair, format: Format): Pair {
  const isBelow = z[1].negative;
  const [re, im] = upperPower([z[0], abs(z[1])], [w[0], negIf(isBelow, w[1])], format);
  return [re, negIf(isBelow, im)];
}
