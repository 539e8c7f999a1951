// x = k π/2 + r with |r| at most about π/4, and Taylor's series give sin r and cos r. The reduction takes as many bits
// of π as x has before the point, and more for as long as cancellation leaves r with too few.
import { magnitude } from "../../core/bigint.js";
import { type Ball, ceiling, minus, nearestInteger, negated, negatedIf, over, point, shifted, times } from "../ball.js";
import { piBall } from "./pi.js";
import { series } from "./series.js";

/** The angle `quadrant * π/2 + rest`. */
export interface Reduced {
  readonly quadrant: number;
  readonly rest: Ball;
}

/** An exact x ≠ 0, less whole turns. The rest has a relative error of about `2 ** -bits`. */
export function reduce(x: Ball, bits: number): Reduced {
  const place = Number(ceiling(x));
  if (place < 0) return { quadrant: 0, rest: x };

  for (let extra = 16; ; extra *= 4) {
    const wide = place + bits + extra;
    const halfPi = shifted(piBall(wide), -1n);
    const k = nearestInteger(over(x, halfPi, place + 8));
    const rest = minus(x, times(point(k), halfPi, wide), bits + 4);
    if (rest.radius << BigInt(bits) <= magnitude(rest.centre)) return { quadrant: Number(k & 3n), rest };
  }
}

/** sin r, for |r| ≤ 2. */
export function sinNearZero(r: Ball, bits: number): Ball {
  const quotient = series(negated(times(r, r, bits)), (term, k) => term / (k * (4n * k + 2n)), bits);
  return times(r, quotient, bits);
}

function cosNearZero(r: Ball, bits: number): Ball {
  return series(negated(times(r, r, bits)), (term, k) => term / (k * (4n * k - 2n)), bits);
}

/** The sine of an angle. */
export function sinBall({ quadrant, rest }: Reduced, bits: number): Ball {
  return negatedIf((quadrant & 2) !== 0, (quadrant & 1 ? cosNearZero : sinNearZero)(rest, bits));
}

/** The cosine of an angle. */
export function cosBall({ quadrant, rest }: Reduced, bits: number): Ball {
  return sinBall({ quadrant: quadrant + 1, rest }, bits);
}
