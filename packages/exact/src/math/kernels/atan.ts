// The angle of a point is measured from the nearest of the axes and the diagonal, which leaves a tangent t of at most
// about 0.43. The series of atan(t) / t then gains over 2 bits a term, and no sum cancels by more than 2 bits.
import { type Ball, floorScaled, minus, negated, over, plus, root, shifted, times, UNIT } from "../ball.js";
import { oddReciprocals } from "./ln.js";
import { piBall } from "./pi.js";
import { series } from "./series.js";

function atanNearZero(t: Ball, bits: number): Ball {
  return times(t, series(negated(times(t, t, bits)), oddReciprocals, bits), bits);
}

/** √(1 - x²), as √((1 - x)(1 + x)), which does not cancel. */
export function otherSide(x: Ball, bits: number): Ball {
  return root(times(minus(UNIT, x, bits), plus(UNIT, x, bits), bits), bits);
}

/** The angle of the point (x, y), from 0 to π, for y ≥ 0. They are not both zero. */
export function angleBall(y: Ball, x: Ball, bits: number): Ball {
  if (x.centre < 0n) return minus(piBall(bits), angleBall(y, negated(x), bits), bits);

  const fromDiagonal = over(minus(y, x, bits), plus(y, x, bits), bits);
  const side = floorScaled(fromDiagonal, 6n); // 27 / 64 is about tan(π/8).
  if (side < -27n) return atanNearZero(over(y, x, bits), bits);
  if (side >= 27n) return minus(shifted(piBall(bits), -1n), atanNearZero(over(x, y, bits), bits), bits);
  return plus(shifted(piBall(bits), -2n), atanNearZero(fromDiagonal, bits), bits);
}
