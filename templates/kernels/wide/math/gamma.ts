// Γ(x + 1) = x Γ(x) leads from a small x to 2 + t, with |t| ≤ 1/2, where ln Γ is a polynomial. A large x takes Stirling's
// series, and a large negative one is reflected first.
import { Ball } from "./core/ball";
import { evaluate } from "./core/polynomial";
import { quotient, reciprocal } from "./core/roots";
import { exp } from "./exp";
import { modTwo, nearestInteger, offInteger } from "./integers";
import { ln } from "./ln";
import { HALF, NOT_A_NUMBER, ONE, ZERO } from "./tables/constants";
import { FAR_BITS, HALF_LN_TAU, NEAR_TWO, SINC, STIRLING } from "./tables/gamma";

/** ln Γ(2 + t). */
function nearTwo(t: Ball): Ball {
  return t * evaluate(NEAR_TWO, t.scaled(-1));
}

/** x (x + 1) … (x + count - 1), for count ≥ 1. */
function rising(x: Ball, count: i32): Ball {
  let product = x;
  for (; count > 1; count--) {
    x = x + ONE;
    product = product * x;
  }
  return product;
}

/** ln Γ(x), for x ≥ 2^FAR_BITS. */
function stirling(x: Ball): Ball {
  const inverse = reciprocal(x);
  const series = inverse * evaluate(STIRLING, (inverse * inverse).scaled(2 * FAR_BITS - 2));
  return (x - HALF) * ln(x) - x + (HALF_LN_TAU + series);
}

/** ln |Γ(x)|, for |x| ≥ 2^FAR_BITS. Where x is t from an integer, |Γ(x) Γ(-x)| = π / |x sin πt|. */
function lnGammaFar(x: Ball): Ball {
  if (!x.isNegative) return stirling(x);
  const t = offInteger(modTwo(x));
  return -(stirling(-x) + ln((x * t * evaluate(SINC, t * t)).abs()));
}

/** Whether x is a negative integer. */
function isPole(x: Ball): bool {
  return x.isBelowZero && offInteger(modTwo(x)).isZero;
}

/** Whether Γ(x) is negative: x is negative and its floor is odd. */
export function isGammaNegative(x: Ball): bool {
  if (!x.isNegative || isPole(x)) return false;
  const parity = modTwo(x);
  return ((nearestInteger(parity) & 1) === 1) !== offInteger(parity).isNegative;
}

export function gamma(x: Ball): Ball {
  if (isPole(x)) return NOT_A_NUMBER;
  if (x.exponent > FAR_BITS) return exp(lnGammaFar(x)).negatedIf(isGammaNegative(x));

  const steps = nearestInteger(x) - 2;
  const base = exp(nearTwo(offInteger(x)));
  if (steps === 0) return base;
  return steps > 0 ? base * rising(x - Ball.of(steps), steps) : quotient(base, rising(x, -steps));
}

export function lnGamma(x: Ball): Ball {
  if (x.exponent > FAR_BITS) return lnGammaFar(x);

  const steps = nearestInteger(x) - 2;
  const t = offInteger(x);
  if (steps === -1 && t.isZero) return ZERO;
  const base = nearTwo(t);
  if (steps === 0) return base;
  return steps > 0 ? base + ln(rising(x - Ball.of(steps), steps)) : base - ln(rising(x, -steps).abs());
}
