// sin, cos and tan from the sin kernel, and products with π. The ball is the bound. All of these are transcendental
// away from zero, so none is a breakpoint.
import { isSpecial, isZero, NAN, ONE, type Unpacked } from "../core/unpacked.js";
import { roundIfTiny } from "./arguments.js";
import { type Ball, ballOf, over, point, times } from "./ball.js";
import { piBall } from "./kernels/pi.js";
import { cosBall, reduce, sinBall } from "./kernels/sin.js";
import { beside, refine, roundExact, type Target } from "./refine.js";

/** The sine. */
export function sin(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isZero(x) ? x : NAN;
  return roundIfTiny(x, -1, format) ?? refine(format, (bits) => sinBall(reduce(ballOf(x), bits), bits));
}

/** The cosine. */
export function cos(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isZero(x) ? roundExact(ONE, format) : NAN;
  return refine(format, (bits) => cosBall(reduce(ballOf(x), bits), bits), beside(ONE, -1));
}

function tanBall(x: Ball, bits: number): Ball {
  const angle = reduce(x, bits);
  return over(sinBall(angle, bits), cosBall(angle, bits), bits);
}

/** The tangent. */
export function tan(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isZero(x) ? x : NAN;
  return roundIfTiny(x, 1, format) ?? refine(format, (bits) => tanBall(ballOf(x), bits));
}

/** π. */
export function pi(format: Target): Unpacked {
  return refine(format, piBall);
}

/** `x * 180 / π`. */
export function toDegrees(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return x;
  return refine(format, (bits) => over(times(ballOf(x), point(180n), bits), piBall(bits), bits));
}

/** `x * π / 180`. */
export function toRadians(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return x;
  return refine(format, (bits) => over(times(ballOf(x), piBall(bits), bits), point(180n), bits));
}
