// Each is the angle of a point, from the atan kernel, whose ball is the bound. 1 - x² is taken as (1 - x)(1 + x), which
// does not cancel. An angle other than zero is transcendental, so it is no tie, but a tiny one can be a hair from one.
import type { Format } from "../core/format.js";
import { abs, isInfinite, isNaN, isSpecial, isZero, NAN, ONE, type Unpacked, zero } from "../core/unpacked.js";
import { compareWithOne, roundIfTiny } from "./arguments.js";
import { type Ball, ballOf, ceiling, minus, negatedIf, plus, point, root, times, UNIT } from "./ball.js";
import { angleBall } from "./kernels/atan.js";
import { refine } from "./refine.js";
import { exactQuotient } from "./ties.js";

/** √(1 - x²). */
function otherSide(x: Unpacked, bits: number): Ball {
  return root(times(minus(UNIT, ballOf(x), bits), plus(UNIT, ballOf(x), bits), bits), bits);
}

/** The arcsine. */
export function asin(x: Unpacked, format: Format): Unpacked {
  if (isZero(x)) return x;
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  return (
    roundIfTiny(x, 1n, format) ??
    refine(format, (bits) => negatedIf(x.negative, angleBall(ballOf(abs(x)), otherSide(x, bits), bits)))
  );
}

/** The arccosine. */
export function acos(x: Unpacked, format: Format): Unpacked {
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (!x.negative && compareWithOne(x) === 0) return zero(false);
  return refine(format, (bits) => angleBall(otherSide(x, bits), ballOf(x), bits));
}

/** The arctangent. */
export function atan(x: Unpacked, format: Format): Unpacked {
  return atan2(x, ONE, format);
}

/** What a coordinate comes to beside an infinite one: ±1 or ±0. */
function atInfinity(x: Unpacked): Unpacked {
  return { negative: x.negative, significand: isInfinite(x) ? 1n : 0n, exponent: 0 };
}

/** The angle of the point (x, y), from -π to π. */
export function atan2(y: Unpacked, x: Unpacked, format: Format): Unpacked {
  if (isNaN(x) || isNaN(y)) return NAN;
  if (isInfinite(x) || isInfinite(y)) return atan2(atInfinity(y), atInfinity(x), format);
  if (isZero(y) && !x.negative) return y;

  const height = ballOf(abs(y));
  const width = isZero(y) ? point(-1n) : ballOf(x);
  const isFlat = !x.negative && !isSpecial(x) && ceiling(width) - ceiling(height) > format.precision >> 1;
  const slope = isFlat ? exactQuotient(y, x) : undefined;
  return (
    (slope && roundIfTiny(slope, -1n, format)) ??
    refine(format, (bits) => negatedIf(y.negative, angleBall(height, width, bits)))
  );
}
