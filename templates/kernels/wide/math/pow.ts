import { Ball } from "./core/ball";
import { quotient, reciprocal } from "./core/roots";
import { exp } from "./exp";
import { modTwo, nearestInteger, offInteger } from "./integers";
import { ln, ln1p } from "./ln";
import { INFINITY, NOT_A_NUMBER, ONE, ZERO } from "./tables/constants";

/** Squaring doubles the error each time, and is the slower way from about here. */
const MOST_BY_SQUARING = 1024;

/** ±0 to a power other than zero, or a root of it. Only an odd one keeps the sign. */
function powerOfZero(x: Ball, isInverse: bool, isOdd: bool): Ball {
  return (isInverse ? INFINITY : ZERO).negatedIf(x.isNegative && isOdd);
}

function isOddInteger(y: Ball): bool {
  const parity = modTwo(y);
  return offInteger(parity).isZero && (nearestInteger(parity) & 1) === 1;
}

export function pow(x: Ball, y: Ball): Ball {
  if (x.isZero) return y.isZero ? ONE : powerOfZero(x, y.isNegative, isOddInteger(y));
  if (!x.isNegative) return exp(y * ln(x));

  const parity = modTwo(y);
  if (!offInteger(parity).isZero) return NOT_A_NUMBER;
  return exp(y * ln(-x)).negatedIf((nearestInteger(parity) & 1) === 1);
}

export function powi(x: Ball, n: i32): Ball {
  if (n === 0) return ONE;
  if (x.isZero || n > MOST_BY_SQUARING || n < -MOST_BY_SQUARING) return pow(x, Ball.of(n));

  const count = abs(n);
  let power = x;
  for (let bit = 30 - clz(count); bit >= 0; bit--) {
    power = power * power;
    if ((count >> bit) & 1) power = power * x;
  }
  return n < 0 ? reciprocal(power) : power;
}

export function powr(x: Ball, y: Ball): Ball {
  return x.isBelowZero || (x.isZero && y.isZero) ? NOT_A_NUMBER : pow(x.abs(), y);
}

export function compound(x: Ball, n: i32): Ball {
  const base = ONE + x;
  if (base.isBelowZero) return NOT_A_NUMBER;
  return n > MOST_BY_SQUARING || n < -MOST_BY_SQUARING ? exp(Ball.of(n) * ln1p(x)) : powi(base, n);
}

export function rootn(x: Ball, n: i32): Ball {
  if (n === 0 || (x.isBelowZero && (n & 1) === 0)) return NOT_A_NUMBER;
  if (x.isZero) return powerOfZero(x, n < 0, (n & 1) === 1);
  return exp(quotient(ln(x.abs()), Ball.of(n))).negatedIf(x.isNegative);
}
