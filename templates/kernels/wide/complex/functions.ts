// The formulas of packages/exact/src/internal/complex/formulas.ts, on balls of a fixed length.
import { Angle } from "../math/angle";
import { atan2 } from "../math/atan";
import { Ball } from "../math/core/ball";
import { EXPONENT_BITS } from "../math/core/layout";
import { quotient, reciprocal, squareRoot } from "../math/core/roots";
import { exp as realExp, expm1 } from "../math/exp";
import { ln as realLn, ln1p } from "../math/ln";
import { reduce } from "../math/reduce";
import { QUADRANT, STEP } from "../math/tables/circular";
import { ONE } from "../math/tables/constants";
import { Pair } from "./pair";

/** Whether `exp` gives infinity or zero in the place of e^x. That would not do in a product with a zero. @inline */
function isVast(x: Ball): bool {
  return x.exponent > EXPONENT_BITS;
}

export function polar(size: Ball, angle: Angle): Pair {
  return Pair.of(size * angle.cos(), size * angle.sin());
}

export function exp(z: Pair): Pair {
  return isVast(z.re) ? Pair.unknown() : polar(realExp(z.re), reduce(z.im));
}

/** |z|² - 1, where only the last sum can cancel. */
function normLessOne(z: Pair): Ball {
  const isFlat = z.re.exponent > z.im.exponent || (z.re.exponent === z.im.exponent && z.re.ceiling > z.im.ceiling);
  const greater = (isFlat ? z.re : z.im).abs();
  const lesser = isFlat ? z.im : z.re;
  return (greater - ONE) * (greater + ONE) + lesser * lesser;
}

export function ln(z: Pair): Pair {
  if (z.isZero) return Pair.unknown();
  const norm = z.norm();
  const twice = abs(norm.toDouble() - 1) < 0.0625 ? ln1p(normLessOne(z)) : realLn(norm);
  return Pair.of(twice.scaled(-1), atan2(z.im, z.re));
}

export function pow(z: Pair, w: Pair): Pair {
  const logarithm = ln(z);
  const growth = w.re * logarithm.re - w.im * logarithm.im;
  const turn = w.im.isZero ? w.re * logarithm.im : w.re * logarithm.im + w.im * logarithm.re;
  // With an imaginary part in `w`, a zero angle would not have its sign.
  if (isVast(growth) || turn.exponent > 20 || (turn.isZero && !w.im.isZero)) return Pair.unknown();
  // `reduce` takes exact angles only.
  const steps = i32(nearest(turn.toDouble() * ((2 * QUADRANT) / Math.PI)));
  return polar(realExp(growth), Angle.of(steps, steps === 0 ? turn : turn - STEP.timesInteger(steps)));
}

/** cosh x + i sinh x. */
function coshSinh(x: Ball): Pair {
  if (isVast(x)) return Pair.unknown();
  const grown = expm1(x.abs());
  const power = grown + ONE;
  const inverse = reciprocal(power);
  return Pair.of((power + inverse).scaled(-1), (grown + grown * inverse).scaled(-1).negatedIf(x.isNegative));
}

export function sinh(z: Pair): Pair {
  const growth = coshSinh(z.re);
  const angle = reduce(z.im);
  return Pair.of(growth.im * angle.cos(), growth.re * angle.sin());
}

export function cosh(z: Pair): Pair {
  const growth = coshSinh(z.re);
  const angle = reduce(z.im);
  return Pair.of(growth.re * angle.cos(), growth.im * angle.sin());
}

export function tanh(z: Pair): Pair {
  const growth = coshSinh(z.re);
  const angle = reduce(z.im);
  const cos = angle.cos();
  const inverse = reciprocal(growth.im * growth.im + cos * cos);
  return Pair.of(growth.im * growth.re * inverse, angle.sin() * cos * inverse);
}

/** For asin z = u + vi, this gives |v| + i |re z / tan u|. */
function arcParts(z: Pair): Pair {
  const root = Pair.of(normLessOne(z), z.im.abs().scaled(1)).sqrt();
  const square = root.re * root.re;
  const cosh = squareRoot(ONE + square);
  return Pair.of(ln1p(root.re + quotient(square, ONE + cosh)), cosh * root.im);
}

export function asin(z: Pair): Pair {
  const parts = arcParts(z);
  return Pair.of(atan2(z.re, parts.im), parts.re.negatedIf(z.im.isNegative));
}

export function acosh(z: Pair): Pair {
  const parts = arcParts(z);
  return Pair.of(parts.re, atan2(parts.im, z.re).negatedIf(z.im.isNegative));
}

export function atanh(z: Pair): Pair {
  const x = z.re.abs();
  const fromPole = Pair.of(x - ONE, z.im);
  if (fromPole.isZero) return Pair.unknown();
  const re = ln1p(quotient(x.scaled(2), fromPole.norm())).scaled(-2);
  return Pair.of(re.negatedIf(z.re.isNegative), atan2(z.im.scaled(1), -normLessOne(z)).scaled(-1));
}
