// The formulas of `@binade/exact`'s complex functions. They work on sizes, and the signs go on last.
import * as real from "./balls.js";
import { add, type Ball, combine, div, mul, plus, point, product, round, roundMul, scale } from "./balls.js";
import { pair, type Pair, type Result, signOf, suitsPair, swapped } from "./pair.js";

/** `size * factor` rounded, for a `size` ≥ 0. A zero takes the sign of the factor. */
function roundProduct(size: Ball, factor: Ball): number {
  return size.hi === 0 ? 0 * round(factor) : roundMul(size, factor);
}

export function fromPolar({ re: r, im: angle }: Pair): Result {
  if (r === 0 || !suitsPair(r, angle)) return undefined;
  const size = point(Math.abs(r));
  const { cos, sin } = real.cosSin(Math.abs(angle));
  return pair(signOf(r) * roundMul(size, cos), signOf(r) * signOf(angle) * roundMul(size, sin));
}

export function exp({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const size = real.exp(point(x));
  const { cos, sin } = real.cosSin(Math.abs(y));
  return pair(roundMul(size, cos), signOf(y) * roundMul(size, sin));
}

/** x² + y² - 1, where only the last sum can cancel, and is then nearly exact. */
export function normLessOne(x: number, y: number): Ball {
  const greater = Math.max(Math.abs(x), Math.abs(y));
  const lesser = Math.min(Math.abs(x), Math.abs(y));
  return add(plus(product(greater, greater), -1), product(lesser, lesser));
}

/** ln |x + yi|. */
function lnAbs(x: number, y: number): Ball {
  const isNearCircle = Math.abs(x * x + y * y - 1) < 1 / 16;
  return isNearCircle ? scale(real.ln1p(normLessOne(x, y)), 0.5) : real.lnHypot(x, y);
}

const hasLogarithm = (x: number, y: number): boolean => suitsPair(x, y) && (x !== 0 || y !== 0);

export function ln({ re: x, im: y }: Pair): Result {
  if (!hasLogarithm(x, y)) return undefined;
  return pair(round(lnAbs(x, y)), signOf(y) * round(real.atan2(Math.abs(y), x)));
}

export function log10({ re: x, im: y }: Pair): Result {
  if (!hasLogarithm(x, y)) return undefined;
  const angle = real.atan2(Math.abs(y), x);
  return pair(round(real.toBaseTen(lnAbs(x, y))), signOf(y) * round(real.toBaseTen(angle)));
}

/** The power, by way of these functions for ln |x + yi| and for the angle of (x, |y|). */
export const powBy =
  (lnOf: typeof lnAbs, atan2: typeof real.atan2) =>
  ({ re: x, im: y }: Pair, { re: a, im: b }: Pair): Result => {
    if (!hasLogarithm(x, y) || !suitsPair(a, b)) return undefined;
    const logarithm = lnOf(x, y);
    const angle = atan2(Math.abs(y), x);
    const side = signOf(y);
    const size = real.exp(combine(a, logarithm, -b * side, angle));
    const turn = combine(a * side, angle, b, logarithm);
    if (turn.hi === 0) return y === 0 && x > 0 && b === 0 ? pair(round(size), a * y) : undefined;
    const { cos, sin } = real.cosSinOfBall(turn);
    return pair(roundMul(size, cos), roundMul(size, sin));
  };

export const pow = /* @__PURE__ */ powBy(lnAbs, real.atan2);

export function sinh({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { cosh, sinh } = real.coshSinh(Math.abs(x));
  const { cos, sin } = real.cosSin(Math.abs(y));
  return pair(signOf(x) * roundProduct(sinh, cos), signOf(y) * roundMul(cosh, sin));
}

export function cosh({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { cosh, sinh } = real.coshSinh(Math.abs(x));
  const { cos, sin } = real.cosSin(Math.abs(y));
  return pair(roundMul(cosh, cos), signOf(x) * signOf(y) * roundProduct(sinh, sin));
}

export function tanh({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { cosh, sinh } = real.coshSinh(Math.abs(x));
  const { cos, sin } = real.cosSin(Math.abs(y));
  const divisor = add(mul(sinh, sinh), mul(cos, cos));
  return pair(signOf(x) * round(div(mul(sinh, cosh), divisor)), signOf(y) * round(div(mul(sin, cos), divisor)));
}

export function sin({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { cosh, sinh } = real.coshSinh(Math.abs(y));
  const { cos, sin } = real.cosSin(Math.abs(x));
  return pair(signOf(x) * roundMul(cosh, sin), signOf(y) * roundProduct(sinh, cos));
}

export const cos = ({ re, im }: Pair): Result => cosh({ re: -im, im: re });
export const tan = ({ re, im }: Pair): Result => swapped(tanh({ re: im, im: re }));
