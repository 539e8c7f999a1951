import { add, type Ball, div as over, dot, plus, point, round, roundDot, scale, sqrt as root } from "./balls.js";
import { pair, type Pair, type Result, signOf, suitsPair } from "./pair.js";

/** `part`, where a zero takes the sign of `plain`, the same sum in doubles. A ball's zero has none. */
const signed = (part: number, plain: number): number => (part === 0 ? 0 * plain : part);

export function mul({ re: a, im: b }: Pair, { re: c, im: d }: Pair): Result {
  return pair(roundDot(a, c, -b, d), roundDot(a, d, b, c));
}

export function mulAdd({ re: a, im: b }: Pair, { re: c, im: d }: Pair, { re: e, im: f }: Pair): Result {
  if (!suitsPair(a, b) || !suitsPair(c, d)) return undefined;
  const re = round(plus(dot(a, c, -b, d), e));
  const im = round(plus(dot(a, d, b, c), f));
  return pair(signed(re, a * c - b * d + e), signed(im, a * d + b * c + f));
}

export function div({ re: a, im: b }: Pair, { re: c, im: d }: Pair): Result {
  if (!suitsPair(a, b) || !suitsPair(c, d)) return undefined;
  const norm = dot(c, c, d, d);
  const re = round(over(dot(a, c, b, d), norm));
  const im = round(over(dot(b, c, -a, d), norm));
  return pair(signed(re, a * c + b * d), signed(im, b * c - a * d));
}

export function recip({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  const norm = dot(x, x, y, y);
  return pair(signed(round(over(point(x), norm)), x), -signed(round(over(point(y), norm)), y));
}

/** The part of a square root that is the greater in size, √((|z| + |x|) / 2), from |z|² and |x|. */
export function greaterRoot(norm: Ball, across: Ball): Ball {
  return root(scale(add(root(norm), across), 0.5));
}

export function sqrt({ re: x, im: y }: Pair): Result {
  if (!suitsPair(x, y)) return undefined;
  if (x === 0 && y === 0) return pair(0, y);
  const size = greaterRoot(dot(x, x, y, y), point(Math.abs(x)));
  const greater = round(size);
  const lesser = round(over(point(Math.abs(y) / 2), size));
  return x < 0 ? pair(lesser, signOf(y) * greater) : pair(greater, signOf(y) * lesser);
}
