// The functions at a finite x + yi with y ≥ 0, and x ≥ 0 too if they are odd or even. No formula cancels, and none has a
// term of the first order in a tiny part that the result lacks, so a hair keeps its sign.
import { ln10Ball } from "../../math/kernels/ln.js";
import { angle, coshSinh, cosSin, exp as realExp, isTiny, ln1p, lnAbs, normLessOne, series } from "./elementary.js";
import type { Pair } from "./pair.js";
import { Real } from "./real.js";

/** A function of the two parts. */
export type Formula = (x: Real, y: Real) => Pair<Real>;

export const sqrt: Formula = (x, y) => {
  const size = x.squared().plus(y.squared()).root();
  if (size.isZero) return [size, size];
  const greater = (x.isNegative ? size.minus(x) : size.plus(x)).shifted(-1n).root();
  const lesser = y.over(greater).shifted(-1n);
  return x.isNegative ? [lesser, greater] : [greater, lesser];
};

export const polar: Formula = (size, turn) => {
  const [cos, sin] = cosSin(turn);
  return [size.times(cos), size.times(sin)];
};

export const exp: Formula = (x, y) => polar(realExp(x), y);

export const ln: Formula = (x, y) => [lnAbs(x, y), angle(x, y)];

/** A part of the natural logarithm, to base 10. */
export function toBaseTen(part: Real): Real {
  return part.over(Real.of(ln10Ball(part.bits), part.bits));
}

export const sinh: Formula = (x, y) => {
  const [[even, odd], [cos, sin]] = [coshSinh(x), cosSin(y)];
  return [odd.times(cos), even.times(sin)];
};

export const cosh: Formula = (x, y) => {
  const [[even, odd], [cos, sin]] = [coshSinh(x), cosSin(y)];
  // The first hairs of the two factors cancel here: sinh x sin x = x² (1 - x⁴ / 90 + …).
  const isOnDiagonal = isTiny(x) && x.minus(y).isZero;
  return [even.times(cos), isOnDiagonal ? series(x.squared(), x.squared(), -90n) : odd.times(sin)];
};

export const tanh: Formula = (x, y) => {
  const [[even, odd], [cos, sin]] = [coshSinh(x), cosSin(y)];
  const divisor = odd.squared().plus(cos.squared());
  return [odd.times(even).over(divisor), sin.times(cos).over(divisor)];
};

/**
 * For asin(x + yi) = u + vi, this gives v, and a width such that tan u = x / width. As |z|² = sin² u + sinh² v and
 * y = cos u sinh v, the square of sinh v + i cos u is |z|² - 1 + 2yi.
 */
function arcParts(x: Real, y: Real): { height: Real; width: Real } {
  const one = x.integer(1n);
  const [sinh, cos] = sqrt(normLessOne(x, y), y.shifted(1n));
  const cosh = sinh.squared().plus(one).root();
  const height = isTiny(sinh) ? series(sinh, sinh, -6n) : ln1p(sinh.plus(sinh.squared().over(cosh.plus(one))));
  return { height, width: cosh.times(cos) };
}

export const asinh: Formula = (x, y) => {
  const { height, width } = arcParts(y, x);
  return [height, angle(width, y)];
};

export const acosh: Formula = (x, y) => {
  const { height, width } = arcParts(x, y);
  return [height, angle(x, width)];
};

/** Not at 1. */
export const atanh: Formula = (x, y) => {
  const one = x.integer(1n);
  const excess = normLessOne(x, y);
  // Twice the real part is the inverse hyperbolic tangent of this.
  const ratio = x.shifted(1n).over(excess.plus(x.integer(2n)));
  const twice = isTiny(ratio)
    ? series(ratio, ratio, 3n)
    : ln1p(x.shifted(2n).over(x.minus(one).squared().plus(y.squared()))).shifted(-1n);
  return [twice.shifted(-1n), angle(excess.negated(), y.shifted(1n)).shifted(-1n)];
};
