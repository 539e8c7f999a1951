// Where an operand lies among the integers. Each subtraction here is exact.
import { Ball } from "./core/ball";
import { PRECISION } from "./core/layout";
import { ZERO } from "./tables/constants";

/** An integer within about 1/2 of a small `x`. @inline */
export function nearestInteger(x: Ball): i32 {
  return i32(nearest(x.toDouble()));
}

/** What is left of an operand, from -2 to 2, once an even integer is taken away. */
export function modTwo(x: Ball): Ball {
  if (x.exponent > PRECISION) return ZERO;
  while (x.exponent > 1) x = x - Ball.of(2 * nearest(x.toDouble() / 2));
  return x;
}

/** The distance to a small `x` from `nearestInteger(x)`. */
export function offInteger(x: Ball): Ball {
  const integer = nearestInteger(x);
  return integer === 0 ? x : x - Ball.of(integer);
}
