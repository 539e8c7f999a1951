// Two series, both scaled by g = exp(-x²) / √π:
//
//   erf x  = 2x g Σ (2x²)^k / (2k + 1)!!       converges, and no term is negative;
//   erfc x = g / x Σ (2k - 1)!! / (-2x²)^k     errs by less than the first term left out.
//
// The terms of the second fall to √2 exp(-x²), so it serves once that is below 2^-bits. Before that erfc is 1 - erf,
// with as many more bits as cancel. The ball is the bound. No result is known to be a breakpoint.
import { abs, isInfinite, isSpecial, isZero, ONE, type Unpacked, withSign, zero } from "../core/unpacked.js";
import { isUnit } from "./arguments.js";
import {
  type Ball,
  ballOf,
  ceiling,
  floorScaled,
  minus,
  negated,
  negatedIf,
  over,
  plus,
  point,
  root,
  shifted,
  times,
  UNIT,
  widen,
} from "./ball.js";
import { cached } from "./kernels/cache.js";
import { expBall, integerBits } from "./kernels/exp.js";
import { piBall } from "./kernels/pi.js";
import { series } from "./kernels/series.js";
import { beside, refine, roundExact, type Target } from "./refine.js";

const TWO: Unpacked = { negative: false, significand: 1n, exponent: 1 };

const rootPi = /* @__PURE__ */ cached((bits) => root(piBall(bits), bits));

/** A lower bound on how many bits exp(-x²) lies below 1, for x > 0. */
function decay(x: Ball): number {
  if (ceiling(x) > 32n) return Infinity;
  const below = Number(floorScaled(x, 8n)) / 256;
  return Math.floor(1.44 * (below * below));
}

/** x², and exp(-x²) / √π. */
function gaussian(x: Ball, bits: number): { square: Ball; density: Ball } {
  const square = times(x, x, bits + integerBits(2 * Number(ceiling(x))));
  return { square, density: over(expBall(negated(square), bits), rootPi(bits), bits) };
}

/** erf x, for x > 0. */
function erfBall(x: Ball, bits: number): Ball {
  if (decay(x) > bits) return widen(UNIT, BigInt(-bits), bits); // erfc x < exp(-x²)

  const { square, density } = gaussian(x, bits);
  // The terms stay over 1/4 until their ratio is down to 1/2, so the tail is as `series` needs it.
  const sum = series(shifted(square, 1n), (term, k) => term / (2n * k + 1n), bits);
  return times(times(shifted(x, 1n), density, bits), sum, bits);
}

/** erfc x, for x > 0. */
function erfcBall(x: Ball, bits: number): Ball {
  const cancelled = decay(x);
  if (cancelled <= bits + 2) return minus(UNIT, erfBall(x, bits + cancelled + 8), bits);

  const { square, density } = gaussian(x, bits);
  const sum = series(over(point(-1n, -1n), square, bits), (term, k) => term * (2n * k - 1n), bits);
  return times(over(density, x, bits), sum, bits);
}

/** The error function. */
export function erf(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isInfinite(x) ? roundExact(withSign(ONE, x.negative), format) : x;
  return refine(format, (bits) => negatedIf(x.negative, erfBall(ballOf(abs(x)), bits)), beside(ONE, -1));
}

/** `1 - erf(x)`. */
export function erfc(x: Unpacked, format: Target): Unpacked {
  if (isInfinite(x)) return x.negative ? roundExact(TWO, format) : zero(false);
  if (isSpecial(x)) return isZero(x) ? roundExact(ONE, format) : x;
  const size = ballOf(abs(x));
  if (!x.negative) return refine(format, (bits) => erfcBall(size, bits), beside(ONE, -1));
  return refine(
    format,
    (bits) => plus(UNIT, erfBall(size, bits), bits),
    (breakpoint) => (isUnit(breakpoint) ? 1 : beside(TWO, -1)(breakpoint)),
  );
}
