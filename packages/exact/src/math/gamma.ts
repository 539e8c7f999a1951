// Γ(x) = Γ(x + n) / (x (x + 1) … (x + n - 1)) moves a small x up to where Stirling's series serves, and
// |Γ(-x)| = π / (x |sin πx| Γ(x)) reflects a negative one. The ball is the bound: near a negative zero of ln |Γ| it shows the
// cancellation, and the next pass has more bits. Factorials can be breakpoints; no other result is known to be one.
import { add, mul, sub } from "../core/arithmetic.js";
import { toNumber } from "../core/encoding.js";
import { roundToPlace } from "../core/round.js";
import {
  abs,
  infinity,
  isFinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  ONE,
  scale,
  topExponent,
  type Unpacked,
  zero,
} from "../core/unpacked.js";
import { compareWithOne, isInteger, isOdd, isUnit } from "./arguments.js";
import {
  type Ball,
  ballOf,
  minus,
  negated,
  negatedIf,
  over,
  plus,
  point,
  shifted,
  times,
  UNIT,
  widen,
} from "./ball.js";
import { expBall, integerBits } from "./kernels/exp.js";
import { lnBall } from "./kernels/ln.js";
import { piBall } from "./kernels/pi.js";
import { sinNearZero } from "./kernels/sin.js";
import { leastForStirling, stirling } from "./kernels/stirling.js";
import { refine, roundScaled, type Side, type Target } from "./refine.js";

/** `exp(logarithm) / divisor`. */
interface Factored {
  readonly logarithm: Ball;
  readonly divisor: Ball;
}

/** |Γ(x)|, for a finite x that is no pole. */
function factor(x: Unpacked, bits: number): Factored {
  const size = ballOf(abs(x));
  const steps = Math.max(0, leastForStirling(bits) - Math.floor(toNumber(abs(x))));
  let rising = UNIT;
  let z = size;
  for (let step = 1n; step <= steps; step++) {
    rising = times(rising, z, bits);
    z = plus(size, point(step), bits);
  }
  const logarithm = stirling(z, bits);
  if (!x.negative) return { logarithm, divisor: rising };

  const fraction = abs(sub(x, roundToPlace(x, 0, "nearestEven")));
  const sine = sinNearZero(times(piBall(bits), ballOf(fraction), bits), bits);
  const divisor = over(times(size, sine, bits), times(piBall(bits), rising, bits), bits);
  return { logarithm: negated(logarithm), divisor };
}

/** The sign of Γ(x), or 1 where that is NaN. */
export function gammaSign(x: Unpacked): 1 | -1 {
  if (!x.negative) return 1;
  return isZero(x) || (!isInteger(x) && isOdd(roundToPlace(x, 0, "floor"))) ? -1 : 1;
}

function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2n; k <= n; k++) product *= k;
  return product;
}

/** Γ(x) = Γ(1 + x) / x is a hair from 1 / x for a tiny x. Γ(1 + x) is over 1 from x = -1 to 0, and under it from there to 1. */
function sideOfReciprocal(x: Unpacked, breakpoint: Unpacked): Side | undefined {
  if (compareWithOne(x) >= 0 || !isUnit(mul(x, breakpoint))) return undefined;
  return x.negative ? 1 : -1;
}

/** The gamma function. */
export function gamma(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return infinity(x.negative);
  if (!isFinite(x)) return x.negative ? NAN : x;
  if (isInteger(x)) {
    if (x.negative) return NAN;
    // The odd part of n! has at least n - 2 bits, so no later one is a breakpoint.
    const n = toNumber(x) - 1;
    if (n <= format.precision + 3) return roundScaled(factorial(n), 0n, format);
  }
  // ln Γ(x) < x ln x, and ln x < 2^6 unless the result is vast.
  const extra = integerBits(Math.max(topExponent(x), 4) + 7);
  const enclose = (bits: number): Ball => {
    const { logarithm, divisor } = factor(x, bits + extra);
    return negatedIf(gammaSign(x) < 0, over(expBall(logarithm, bits), divisor, bits));
  };
  return refine(format, enclose, (breakpoint) => sideOfReciprocal(x, breakpoint));
}

function lnGammaBall(x: Unpacked, bits: number): Ball {
  const { logarithm, divisor } = factor(x, bits);
  return minus(logarithm, lnBall(divisor, bits), bits);
}

/** ln Γ(x), which is about as small as the distance from x to `root`, 1 or 2. That many bits cancel. */
function lnGammaNearRoot(x: Unpacked, root: Unpacked, bits: number): Ball {
  const distance = sub(x, root);
  const cancelled = -topExponent(distance);
  if (cancelled <= bits) return lnGammaBall(x, bits + cancelled);

  // Nearer still, the slope of a chord of length h will do. As |(ln Γ)''| < 2 here, it is off by under 2h.
  const slope = shifted(lnGammaBall(add(root, scale(ONE, -bits)), 2 * bits), BigInt(bits));
  return times(ballOf(distance), widen(slope, BigInt(1 - bits), bits), bits);
}

function lnOfMagnitude(x: Unpacked, format: Target): Unpacked {
  if (isNaN(x)) return x;
  if (isSpecial(x) || (x.negative && isInteger(x))) return infinity(false);

  const nearest = roundToPlace(x, 0, "nearestEven");
  const isNearRoot = [1, 2].includes(toNumber(nearest));
  if (isNearRoot && isInteger(x)) return zero(false);
  // The two logarithms that are subtracted are about a hundred, so some 8 bits always cancel.
  return refine(format, (bits) => (isNearRoot ? lnGammaNearRoot(x, nearest, bits + 8) : lnGammaBall(x, bits + 8)));
}

/** `ln |Γ(x)|`, and the sign of Γ(x). */
export function lnGamma(x: Unpacked, format: Target): [Unpacked, 1 | -1] {
  return [lnOfMagnitude(x, format), gammaSign(x)];
}
