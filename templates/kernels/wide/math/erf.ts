// Below 1/2, erf is a polynomial. From there on erfc(x) is exp(-x²) times a function that varies slowly.
import { Ball } from "./core/ball";
import { WIDTH } from "./core/layout";
import { evaluate } from "./core/polynomial";
import { reciprocal } from "./core/roots";
import { exp } from "./exp";
import { ONE } from "./tables/constants";
import { FAR, FAR_BITS, NEAR, PIECES, PIECES_PER_BINADE, SLOPE } from "./tables/erf";

/** exp(x²) erfc(x), for x ≥ 1/2. */
function scaledErfc(x: Ball): Ball {
  if (x.exponent > FAR_BITS) {
    const inverse = reciprocal(x);
    return inverse * evaluate(FAR, (inverse * inverse).scaled(2 * FAR_BITS - 2));
  }
  // The mantissa, as a double, may have rounded up to 1.
  const piece = min(i32((2 * x.mantissa - 1) * PIECES_PER_BINADE), PIECES_PER_BINADE - 1);
  const centre = Ball.of(1 + (piece + 0.5) / PIECES_PER_BINADE);
  return evaluate(unchecked(PIECES[x.exponent * PIECES_PER_BINADE + piece]), x.scaled(1 - x.exponent) - centre);
}

/** erfc(|x|), for |x| ≥ 1/2. */
function tail(x: Ball): Ball {
  return exp(-(x * x)) * scaledErfc(x.abs());
}

export function erf(x: Ball): Ball {
  // The next term, -x²/3 of the first, is then under 2^-8 units, and the radius of a constant has 0.01 to spare.
  if (2 * x.exponent < -WIDTH - 8) return x * SLOPE;
  return x.exponent < 0 ? x * evaluate(NEAR, x * x) : (ONE - tail(x)).negatedIf(x.isNegative);
}

export function erfc(x: Ball): Ball {
  return x.exponent < 0 || x.isNegative ? ONE - erf(x) : tail(x);
}
