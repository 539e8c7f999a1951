// Γ(x) = Γ(x + n) / (x (x + 1) … (x + n - 1)) moves a small x up to where Stirling's series serves, and
// |Γ(-x)| = π / (x |sin πx| Γ(x)) reflects a negative one. The ball is the bound: near a zero of ln |Γ| it shows the
// cancellation, and the next pass has more bits. Factorials can be ties; no other result is known to be one.
import { compare, sub } from "../core/arithmetic.js";
import { fromNumber, toNumber } from "../core/encoding.js";
import type { Format } from "../core/format.js";
import { roundToPlace } from "../core/round.js";
import {
  abs,
  infinity,
  isFinite,
  isNaN,
  isZero,
  NAN,
  ONE,
  topExponent,
  type Unpacked,
  zero,
} from "../core/unpacked.js";
import { isInteger, isOdd } from "./arguments.js";
import { type Ball, ballOf, minus, negated, negatedIf, over, plus, point, times, UNIT } from "./ball.js";
import { expBall, integerBits } from "./kernels/exp.js";
import { lnBall } from "./kernels/ln.js";
import { piBall } from "./kernels/pi.js";
import { sinNearZero } from "./kernels/sin.js";
import { leastForStirling, stirling } from "./kernels/stirling.js";
import { refine, roundScaled } from "./refine.js";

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

/** Whether Γ(x) < 0, for a finite x that is no pole. */
function isGammaNegative(x: Unpacked): boolean {
  return x.negative && isOdd(roundToPlace(x, 0, "floor"));
}

function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2n; k <= n; k++) product *= k;
  return product;
}

/** The gamma function. */
export function gamma(x: Unpacked, format: Format): Unpacked {
  if (isZero(x)) return infinity(x.negative);
  if (!isFinite(x)) return x.negative ? NAN : x;
  if (isInteger(x)) {
    if (x.negative) return NAN;
    // The odd part of n! has at least n - 2 bits, so no later one is a tie.
    const n = toNumber(x) - 1;
    if (n <= format.precision + 3) return roundScaled(factorial(n), 0n, format);
  }
  // ln Γ(x) < x ln x, and ln x < 2^6 unless the result is vast.
  const extra = integerBits(Math.max(topExponent(x), 4) + 7);
  return refine(format, (bits) => {
    const { logarithm, divisor } = factor(x, bits + extra);
    return negatedIf(isGammaNegative(x), over(expBall(logarithm, bits), divisor, bits));
  });
}

function lnGammaBall(x: Unpacked, bits: number): Ball {
  const { logarithm, divisor } = factor(x, bits);
  return minus(logarithm, lnBall(divisor, bits), bits);
}

/** `ln |Γ(x)|`, and the sign of Γ(x): 1 where it has none, but -1 at -0. */
export function lnGamma(x: Unpacked, format: Format): [Unpacked, 1 | -1] {
  if (isNaN(x)) return [x, 1];
  if (isZero(x)) return [infinity(false), x.negative ? -1 : 1];
  if (!isFinite(x) || (x.negative && isInteger(x))) return [infinity(false), 1];
  if (compare(x, ONE) === 0 || compare(x, fromNumber(2)) === 0) return [zero(false), 1];
  return [refine(format, (bits) => lnGammaBall(x, bits + 8)), isGammaNegative(x) ? -1 : 1];
}
