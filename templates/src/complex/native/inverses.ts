// The inverse circular and hyperbolic functions, by the formulas of `@binade/exact`.
import { greaterRoot } from "./arithmetic.js";
import { add, angleOf, type Ball, div, ln1p, mul, plus, point, product, round, scale, sqrt } from "./balls.js";
import { normLessOne } from "./functions.js";
import { pair, type Pair, type Result, signOf, suitsPair, swapped } from "./pair.js";

/** For asin(x + yi) = u + vi, this gives |v|, and a width such that tan u = x / width. At ±1 both are NaN. */
function arcParts(x: number, y: number): { height: Ball; width: Ball } {
  // sinh v + i cos u is the square root of `excess` + 2 |y| i.
  const excess = normLessOne(x, y);
  const isInside = excess.hi < 0;
  const greater = greaterRoot(add(mul(excess, excess), product(2 * y, 2 * y)), scale(excess, isInside ? -1 : 1));
  const lesser = div(point(Math.abs(y)), greater);
  const sinh = isInside ? lesser : greater;
  const square = mul(sinh, sinh);
  const cosh = sqrt(plus(square, 1));
  return { height: ln1p(add(sinh, div(square, plus(cosh, 1)))), width: mul(cosh, isInside ? greater : lesser) };
}

export function asin({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { height, width } = arcParts(x, y);
  return pair(signOf(x) * round(angleOf(width, point(Math.abs(x)))), signOf(y) * round(height));
}

export function acos({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const { height, width } = arcParts(x, y);
  return pair(round(angleOf(point(x), width)), -signOf(y) * round(height));
}

export function acosh(z: Pair): Result {
  const turned = acos(z);
  return turned && { re: Math.abs(turned.im), im: -signOf(turned.im) * turned.re };
}

export function atanh({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const across = plus(point(Math.abs(x)), -1);
  const re = ln1p(div(point(4 * Math.abs(x)), add(mul(across, across), product(y, y))));
  const im = angleOf(scale(normLessOne(x, y), -1), point(2 * Math.abs(y)));
  return pair(signOf(x) * round(scale(re, 0.25)), signOf(y) * round(scale(im, 0.5)));
}

export const asinh = ({ re, im }: Pair): Result => swapped(asin({ re: im, im: re }));
export const atan = ({ re, im }: Pair): Result => swapped(atanh({ re: im, im: re }));
