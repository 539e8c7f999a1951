// Each is the angle of a point, from the atan kernel, whose ball is the bound. An angle other than zero is transcendental,
// so it is no breakpoint, but a tiny one can be a hair from one.
import {
  abs,
  atInfinity,
  isInfinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  ONE,
  type Unpacked,
  zero,
} from "../core/unpacked.js";
import { compareWithOne, roundIfTiny } from "./arguments.js";
import { ballOf, ceiling, negatedIf, point } from "./ball.js";
import { angleBall, otherSide } from "./kernels/atan.js";
import { refine, type Target } from "./refine.js";
import { exactQuotient } from "./ties.js";

/** The arcsine. */
export function asin(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return x;
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  return (
    roundIfTiny(x, 1, format) ??
    refine(format, (bits) => negatedIf(x.negative, angleBall(ballOf(abs(x)), otherSide(ballOf(x), bits), bits)))
  );
}

/** The arccosine. */
export function acos(x: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (!x.negative && compareWithOne(x) === 0) return zero(false);
  return refine(format, (bits) => angleBall(otherSide(ballOf(x), bits), ballOf(x), bits));
}

/** The arctangent. */
export function atan(x: Unpacked, format: Target): Unpacked {
  return atan2(x, ONE, format);
}

/** The angle of the point (x, y), from -π to π. */
export function atan2(y: Unpacked, x: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || isNaN(y)) return NAN;
  if (isInfinite(x) || isInfinite(y)) return atan2(atInfinity(y), atInfinity(x), format);
  if (isZero(y) && !x.negative) return y;

  const height = ballOf(abs(y));
  const width = isZero(y) ? point(-1n) : ballOf(x);
  const isFlat = !x.negative && !isSpecial(x) && ceiling(width) - ceiling(height) > format.precision >> 1;
  const slope = isFlat ? exactQuotient(y, x) : undefined;
  return (
    (slope && roundIfTiny(slope, -1, format)) ??
    refine(format, (bits) => negatedIf(y.negative, angleBall(height, width, bits)))
  );
}
