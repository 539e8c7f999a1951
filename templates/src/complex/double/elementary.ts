// The real functions on balls, from the kernels of the real math.
//
// A new ball that crosses a call costs four allocations. So the usual functions write to one that they keep, and the
// result of each lasts until its next call. No code of the user's runs in between.
import { sumError, upperHalf } from "@binade/doubles";
import { ball, type Ball, plus, point, scale, times } from "../../shared/math/double/ball.js";
import { atanBall } from "../../shared/math/double/balls/inverse-trigonometric.js";
import { reduceInFull, reduceSmall, SMALL } from "../../shared/math/double/balls/trigonometric.js";
import { expBall } from "../../shared/math/double/kernels/exp.js";
import { preciseLn1p, quickLn } from "../../shared/math/double/kernels/ln.js";
import { QUARTER_TURN, sinBall } from "../../shared/math/double/kernels/sin.js";
import { oddSeries } from "../../shared/math/double/polynomial.js";
import { LOG10_E, SINH_SERIES } from "../../shared/math/double/tables.js";
import { apart } from "./apart.js";

const UNKNOWN: Ball = { hi: NaN, lo: NaN, error: NaN };

type Kept = { -readonly [Key in keyof Ball]: number };

const [POWER, COSH, SINH, COS, SIN, REST, LOGARITHM, ANGLE] = Array.from({ length: 8 }, (): Kept => ({
  hi: NaN,
  lo: NaN,
  error: NaN,
}));
const CIRCULAR = { cos: COS, sin: SIN };
const HYPERBOLIC = { cosh: COSH, sinh: SINH };

function keep(kept: Kept, y: Ball): Ball {
  kept.hi = y.hi;
  kept.lo = y.lo;
  kept.error = y.error;
  return kept;
}

/** e^x, where its product with a sine stays in range. */
export const exp = /* @__PURE__ */ apart((x: Ball): Ball => {
  return Math.abs(x.hi) < 400 ? keep(POWER, expBall(x, 0)) : UNKNOWN;
});

/** cosh x and sinh x, for `x` ≥ 0, where their squares stay in range. */
export const coshSinh = /* @__PURE__ */ apart((x: number): { cosh: Ball; sinh: Ball } => {
  if (!(x < 256)) return { cosh: UNKNOWN, sinh: UNKNOWN };
  const rising = expBall(point(x), 1);
  const falling = expBall(point(-x), 1);
  // The low parts lose 3u² of the operands, which the kernel's bound has to spare.
  const error = rising.error + falling.error;
  const sum = rising.hi + falling.hi;
  const difference = rising.hi - falling.hi;
  keep(COSH, ball(sum, rising.hi - sum + falling.hi + (rising.lo + falling.lo), error));
  keep(SINH, ball(difference, rising.hi - difference - falling.hi + (rising.lo - falling.lo), error));
  if (x < 1 / 16) keep(SINH, oddSeries(SINH_SERIES, x));
  return HYPERBOLIC;
});

/** The cosine and the sine of `steps` steps and `rest` radians. */
function cosSinOfSteps(steps: number, rest: Ball): { cos: Ball; sin: Ball } {
  for (let quarters = 0; quarters < 2; quarters++) {
    keep(quarters === 0 ? SIN : COS, sinBall(steps + quarters * QUARTER_TURN, rest));
  }
  return CIRCULAR;
}

/** cos x and sin x, for `x` ≥ 0. */
export const cosSin = /* @__PURE__ */ apart((x: number): { cos: Ball; sin: Ball } => {
  const quick = reduceSmall(x);
  // Beside a right angle, the quick reduction leaves too few bits.
  const isGood = x < SMALL && (Math.abs(quick.rest.hi) > 2 ** -20 || quick.steps === 0);
  if (isGood) return cosSinOfSteps(quick.steps | 0, keep(REST, quick.rest));
  const { steps, rest } = reduceInFull(x);
  return cosSinOfSteps(steps, rest);
});

/** As `cosSin`, for any angle. */
export const cosSinOfBall = /* @__PURE__ */ apart(({ hi, lo, error }: Ball): { cos: Ball; sin: Ball } => {
  if (!(Math.abs(hi) < SMALL)) return { cos: UNKNOWN, sin: UNKNOWN };
  const { steps, rest } = reduceSmall(hi);
  return cosSinOfSteps(steps | 0, keep(REST, plus({ hi: rest.hi, lo: rest.lo, error: rest.error + error }, lo)));
});

/** ln √(x² + y²), to about 2^-69, for an `x` and a `y` that are not both zero. */
export const lnHypot = /* @__PURE__ */ apart((x: number, y: number): Ball => {
  const xShort = upperHalf(x);
  const yShort = upperHalf(y);
  const head = xShort * xShort + yShort * yShort;
  // As in `dot`, the sum errs by under 2^-75, and `quickLn` allows 2^-71.
  const tail =
    (x - xShort) * (x + xShort) + (y - yShort) * (y + yShort) + sumError(xShort * xShort, yShort * yShort, head);
  const norm = head + tail;
  return keep(LOGARITHM, scale(quickLn(norm, (head - norm + tail) / norm), 0.5));
});

/** ln(1 + x), for `x` > -1/2. */
export function ln1p(x: Ball): Ball {
  if (!(x.hi < 1 / 16)) {
    const sum = plus(x, 1);
    const { hi, lo, error } = quickLn(sum.hi, sum.lo / sum.hi);
    return { hi, lo, error: error + sum.error / sum.hi };
  }
  const { hi, lo, error } = preciseLn1p(x.hi);
  // The low part's term is under 3u of the result. With the next term, its roundings and the test's make under 16u².
  return ball(hi, lo + x.lo / (1 + x.hi), error + x.error / (1 + x.hi) + Math.abs(hi) * 2 ** -100);
}

/** A natural logarithm, to base 10. */
export function toBaseTen(x: Ball): Ball {
  return times(x, LOG10_E[0], LOG10_E[1]);
}

/** The angle of the point (x, y), for `y` ≥ 0. At the origin it is NaN. */
export const atan2 = /* @__PURE__ */ apart((y: number, x: number): Ball => {
  const isLeft = +(x < 0);
  return keep(ANGLE, atanBall(y, Math.abs(x), 2 * isLeft, 1 - 2 * isLeft));
});

/** As `atan2`, of balls. */
export function angleOf(x: Ball, y: Ball): Ball {
  const { hi, lo, error } = atan2(y.hi, x.hi);
  const inverse = 1 / (x.hi * x.hi + y.hi * y.hi);
  // The low parts turn the point by under 2u of its angle. That term errs by under 16u², which the kernel has to spare.
  const turn = (x.hi * y.lo - y.hi * x.lo) * inverse;
  return ball(hi, lo + turn, error + (Math.abs(x.hi) * y.error + y.hi * x.error) * inverse);
}
