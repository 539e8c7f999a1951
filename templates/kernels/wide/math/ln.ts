// ln(2^n m) = n ln 2 - ln c + ln(1 + r), where c is a short number near 1 / m, so that r = m c - 1 is exact. With m from
// 3/4 to 3/2, an x near 1 has n = 0 and c = 1, and nothing cancels.
import { Ball, twoTo } from "./core/ball";
import { evaluate } from "./core/polynomial";
import { quotient } from "./core/roots";
import { INFINITY, NOT_A_NUMBER, ONE, UNKNOWN, ZERO } from "./tables/constants";
import { FIRST_STEP, LN1P, LN_2, LOG10_E, LOG2_E, LOGARITHMS, STEP_BITS } from "./tables/ln";
import { converted } from "./units";

export function ln(x: Ball): Ball {
  if (x.isZero) return -INFINITY;
  if (x.isNegative) return NOT_A_NUMBER;

  const doubled = i32(x.mantissa < 0.75);
  const n = x.exponent - doubled;
  const steps = i32(nearest(twoTo(STEP_BITS - doubled) / x.mantissa));
  const r = x.timesInteger(steps, -n - STEP_BITS) - ONE;

  let result = r * evaluate(LN1P, r);
  if (steps !== 1 << STEP_BITS) result = result - LOGARITHMS[steps - FIRST_STEP];
  return n === 0 ? result : result + LN_2.timesInteger(n);
}

export function ln1p(x: Ball): Ball {
  return x.exponent < -STEP_BITS ? x * evaluate(LN1P, x) : ln(ONE + x);
}

export function log2(x: Ball): Ball {
  return converted(ln(x), LOG2_E);
}

export function log10(x: Ball): Ball {
  return converted(ln(x), LOG10_E);
}

export function log2p1(x: Ball): Ball {
  return converted(ln1p(x), LOG2_E);
}

export function log10p1(x: Ball): Ball {
  return converted(ln1p(x), LOG10_E);
}

export function log(x: Ball, base: Ball): Ball {
  if (x.isBelowZero || base.isBelowZero) return NOT_A_NUMBER;
  if (base.isZero) return x.isZero ? NOT_A_NUMBER : ZERO.negatedIf(!ln(x).isNegative);
  const divisor = ln(base);
  // The quotient could be 0 / 0.
  return divisor.isZero ? UNKNOWN : quotient(ln(x), divisor);
}
