// exp(x) = 2^n exp(k STEP) exp(r), from a table and a polynomial.
import { Ball, twoTo } from "./core/ball";
import { EXPONENT_BITS } from "./core/layout";
import { evaluate } from "./core/polynomial";
import { INFINITY, ONE, UNKNOWN, ZERO } from "./tables/constants";
import { EXP, EXPM1, POWERS, SMALL_BITS, STEP, STEP_BITS } from "./tables/exp";
import { LN_10, LN_2 } from "./tables/ln";

export function exp(x: Ball): Ball {
  // Beyond ±2^(EXPONENT_BITS - 1), the result is far outside the format.
  if (x.exponent > EXPONENT_BITS) {
    if (!x.isSharp) return UNKNOWN;
    return x.isNegative ? ZERO : INFINITY;
  }
  const steps = i32(nearest(x.toDouble() * (twoTo(STEP_BITS) / Math.LN2)));
  if (steps === 0) return evaluate(EXP, x);
  const power = POWERS[steps & ((1 << STEP_BITS) - 1)].scaled(steps >> STEP_BITS);
  return power * evaluate(EXP, x - STEP.timesInteger(steps));
}

export function exp2(x: Ball): Ball {
  return exp(x * LN_2);
}

export function exp10(x: Ball): Ball {
  return exp(x * LN_10);
}

export function expm1(x: Ball): Ball {
  return x.exponent <= -SMALL_BITS ? x * evaluate(EXPM1, x) : exp(x) - ONE;
}

export function exp2m1(x: Ball): Ball {
  return expm1(x * LN_2);
}

export function exp10m1(x: Ball): Ball {
  return expm1(x * LN_10);
}
