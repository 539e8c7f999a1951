// The exponent multiplies the error of the logarithm, so about one power in 500 needs a second stage.
import { add, type Ball, mul, point, product, scale, sub } from "../../shared/math/double/ball.js";
import { lnBall } from "../../shared/math/double/kernels/ln.js";
import { QUARTER_TURN, sinBall } from "../../shared/math/double/kernels/sin.js";
import { ANGLE_STEP } from "../../shared/math/double/tables.js";
import { pow as generalPow, powBy } from "../native/functions.js";
import type { Pair, Result } from "../native/pair.js";
import { apart } from "./apart.js";
import { angleOf, atan2 } from "./elementary.js";

function closeLn(x: number, y: number): Ball {
  return scale(lnBall(add(product(x, x), product(y, y))), 0.5);
}

/** The angle to about 2^-74. The point is turned by whole steps of the sine's table, which leaves a tiny angle. */
function closeAtan2(y: number, x: number): Ball {
  const steps = Math.round(atan2(y, x).hi / ANGLE_STEP.hi);
  const [cos, sin] = [QUARTER_TURN, 0].map((phase) => sinBall(steps + phase, point(0)));
  const across = add(mul(point(x), cos), mul(point(y), sin));
  const up = sub(mul(point(y), cos), mul(point(x), sin));
  const sign = up.hi < 0 ? -1 : 1;
  return add(mul(point(steps), ANGLE_STEP), scale(angleOf(across, scale(up, sign)), sign));
}

const quickPow = /* @__PURE__ */ apart(generalPow);
const closePow = /* @__PURE__ */ powBy(closeLn, closeAtan2);

export function pow(z: Pair, w: Pair): Result {
  return quickPow(z, w) ?? closePow(z, w);
}
