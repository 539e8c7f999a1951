// atan(y / x) = atan c + atan((y - c x) / (x + c y)), where c is the nearest step of a table. It takes one division.
import { Ball, clampedTwoTo, twoTo } from "./core/ball";
import { evaluate } from "./core/polynomial";
import { quotient, squareRoot } from "./core/roots";
import { ANGLES, ATAN, STEP_BITS } from "./tables/atan";
import { HALF_PI, NOT_A_NUMBER, ONE, PI } from "./tables/constants";

function nearZero(r: Ball): Ball {
  return r * evaluate(ATAN, r * r);
}

/** atan(y / x), where that quotient is about `ratio`, from 0 to 1. */
function inFirstOctant(y: Ball, x: Ball, ratio: f64): Ball {
  const steps = i32(nearest(ratio * twoTo(STEP_BITS)));
  if (steps === 0) return nearZero(quotient(y, x));
  const angle = ANGLES[steps];
  return angle + nearZero(quotient(y - x.timesInteger(steps, -STEP_BITS), x + y.timesInteger(steps, -STEP_BITS)));
}

export function atan2(y: Ball, x: Ball): Ball {
  // The origin has the angle of the axis on its side.
  if (x.isZero && y.isZero) x = ONE.negatedIf(x.isNegative);
  const rise = y.abs();
  const run = x.abs();
  const ratio = (rise.mantissa / run.mantissa) * clampedTwoTo(rise.exponent - run.exponent);
  const acute = ratio <= 1 ? inFirstOctant(rise, run, ratio) : HALF_PI - inFirstOctant(run, rise, 1 / ratio);
  return (x.isNegative ? PI - acute : acute).negatedIf(y.isNegative);
}

export function atan(x: Ball): Ball {
  return atan2(x, ONE);
}

/** 1 - x², with no cancellation. */
function complement(x: Ball): Ball {
  return (ONE - x) * (ONE + x);
}

export function asin(x: Ball): Ball {
  const square = complement(x);
  return square.isNegative ? NOT_A_NUMBER : atan2(x, squareRoot(square));
}

export function acos(x: Ball): Ball {
  const square = complement(x);
  return square.isNegative ? NOT_A_NUMBER : atan2(squareRoot(square), x);
}
