// Angles in half turns reduce exactly, so a sine or cosine that is zero is found to be.
import { Angle } from "./angle";
import { Ball } from "./core/ball";
import { quotient } from "./core/roots";
import { modTwo, nearestInteger } from "./integers";
import { QUADRANT } from "./tables/circular";
import { PI, ZERO } from "./tables/constants";

function reduce(x: Ball): Angle {
  const turn = modTwo(x);
  const steps = nearestInteger(turn.timesInteger(2 * QUADRANT));
  return Angle.of(steps, (steps === 0 ? turn : turn - Ball.of(f64(steps) / (2 * QUADRANT))) * PI);
}

/** A zero has the sign of `x`. */
function sine(angle: Angle, x: Ball): Ball {
  const y = angle.sin();
  return y.isZero ? ZERO.negatedIf(x.isNegative) : y;
}

/** A zero is +0. */
function cosine(angle: Angle): Ball {
  const y = angle.cos();
  return y.isZero ? ZERO : y;
}

export function sinPi(x: Ball): Ball {
  return sine(reduce(x), x);
}

export function cosPi(x: Ball): Ball {
  return cosine(reduce(x));
}

export function tanPi(x: Ball): Ball {
  const angle = reduce(x);
  return quotient(sine(angle, x), cosine(angle));
}
