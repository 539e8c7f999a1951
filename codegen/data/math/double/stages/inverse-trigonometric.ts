// The angle of a point of a table, and the small angle from there, which is nearly r. The angle is
// `sign × (major + minor)`.
import * as exact from "@binade/exact/internal";
import { div, lift, mul, type Real, sub, toPlace, WORKING } from "../../../../numerics/real.js";
import { type Steps, steps } from "../../../../stages/stage.js";
import { ARC_PLACE } from "../arc.js";
import { cubicTail, inParts, oddNearZero, SIGN, type Stages } from "./common.js";

const [asin, atan] = [exact.asin, exact.atan].map(lift);

const PI = exact.pi(WORKING);
const RIGHT_HI = toPlace(div(PI, 2), ARC_PLACE);
const RIGHT = { RIGHT_HI, RIGHT_LO: sub(div(PI, 2), RIGHT_HI) };

/** The angle of the table's row, and `curve`, which takes r to its own angle. arc.ts checks the error of the row. */
function lookUp(table: string): string {
  return `
    start = ${table}[row]
    startRest = ${table}[row + 1] @ offBy(2 ** -68, upTo(2 ** -52))
    square = r * r
    small = startRest + r * square * CURVE(square)`;
}

const UNTURNED = `
  major = start @ upTo(2)
  minor = r + small`;

/** `rights` right angles, plus `flip` times the angle. Multiples of 2^-51 add exactly, up to 4. */
function turned(rights: string): Steps {
  return steps(
    RIGHT,
    `
    major = ${rights} * RIGHT_HI + flip * start @ upTo(3.2)
    minor = flip * r + (flip * small + ${rights} * RIGHT_LO)`,
  );
}

/** The angle as the result, if r is within `roundings` of its value. */
function inRadians(roundings: number, sign = "sign * "): string {
  return `
    hi = ${sign}major
    lo = ${sign}minor
    error = Math.abs(r) * (${roundings + 3} * U) + 1.25 * 2 ** -68`;
}

/** As `inRadians`, over π. */
function inHalfTurns(roundings: number, sign = "sign * "): Steps {
  return steps(
    inParts("PER_PI", div(1, PI)),
    `
    short = roundToPlace(major, -24)
    hi = ${sign}short * PER_PI_HI
    lo = ${sign}(short * PER_PI_LO + (major - short + minor) * PER_PI)
    error = Math.abs(r) * (${roundings / 2 + 2} * U) + 2 ** -69`,
  );
}

/** The point is within 2^-7 of `slope`, as a share of either, so r is at most 2^-8. One sign of it stands for both. */
function arctangent(r: string, roundings: number): Steps {
  const REACH = 1.01 * 2 ** -8;
  return steps(
    { REACH, CURVE: cubicTail(atan, REACH, 1) },
    `
    if slope >= 2 ** -5 && slope < 2 ** 6
    point = roundToBits(slope, 7)
    row = ((highWord(point) >> 14) - (1023 - 5) * 64) << 1
    ${r} @ afterRoundings(${roundings}, free(0, REACH, 2 ** -17))`,
    lookUp("ARCTANGENTS"),
  );
}

const ATAN = steps(
  {},
  "slope = Math.abs(x)",
  arctangent("r = (slope - point) / (1 + slope * point)", 3),
  SIGN,
  UNTURNED,
);

const SIDES = `
  up = Math.abs(y)
  across = Math.abs(x)
  if up > 2 ** -400 && up + across < 2 ** 400
  slope = up / across
  sign = y < 0 ? -1 : 1 @ 1`;

/** The products of the point with both parts of `across` are exact, and so is the first difference. */
const OFFSET = `
  top = roundToBits(across, 46)
  r = (up - point * top - point * (across - top)) / (across + point * up)`;

const ATAN2 = steps(
  {},
  SIDES,
  arctangent(OFFSET, 4),
  `
  flip = x < 0 ? -1 : 1 @ 1
  rights = 1 - flip @ upTo(2)`,
  turned("rights"),
);

const FAR_CURVE = cubicTail(atan, 2 ** -5, 4);

/** `rights` right angles, less the angle whose tangent is a quotient r of at most 2^-5. */
function nearAxis(rights: string, r: string): Steps {
  return steps(
    { ...RIGHT, CURVE: FAR_CURVE },
    `
    rights = ${rights} @ multipleOf(1, between(1, 2))
    r = ${r} @ afterRoundings(1, free(-(2 ** -5), 2 ** -5, 2 ** -17))
    square = r * r
    major = rights * RIGHT_HI @ upTo(3.2)
    minor = rights * RIGHT_LO - r * square * CURVE(square) - r`,
  );
}

const STEEP_ATAN = steps({}, "if Math.abs(x) >= 2 ** 6 && Math.abs(x) < 2 ** 60", SIGN, nearAxis("1", "sign / x"));

const STEEP_ATAN2 = steps(
  {},
  SIDES,
  "if slope >= 2 ** 6 || (slope < 2 ** -5 && x < 0)",
  nearAxis("slope > 1 ? 1 : 2", "slope > 1 ? x / up : slope"),
);

/** Here the quotient is the leading term, so what its rounding loses is found. */
const FLAT_ATAN2 = steps(
  { CURVE: FAR_CURVE },
  `
  slope = y / x @ afterRoundings(1, free(2 ** -30, 2 ** -5))
  if x > 2 ** -400 && x < 2 ** 400 && Math.abs(slope) > 2 ** -30 && Math.abs(slope) < 2 ** -5
  hi = roundToBits(slope, 26)
  top = roundToBits(x, 26)
  // As in OFFSET, only the last difference and the division are rounded.
  rest = (y - hi * top - hi * (x - top)) / x @ afterRoundings(2, upTo(slope * 2 ** -25))
  square = slope * slope
  lo = rest + slope * square * CURVE(square)
  error = Math.abs(slope) * (square * (4 * U) + 2 ** -75)`,
);

/** The angle that has r as twice the tangent of its half. */
const fromHalfTangent = (r: Real): Real => mul(2, atan(div(r, 2)));

/**
 * tan((a - b) / 2) = (sin a - sin b) / (cos a + cos b), whose numerator is exact here. The point's cosine errs by one
 * rounding and the other by 2.5. Neither is over 0.52 of their sum, so with that and the quotient there are under 4.
 */
function arcsine(least: string): Steps {
  const REACH = 2 ** -7;
  return steps(
    { REACH, CURVE: cubicTail(fromHalfTangent, REACH, 1) },
    `
    size = Math.abs(x)
    // The slope is under 8 up to the last point.
    if size > ${least} && size < 0.99
    point = roundToPlace(size, -9)
    row = (point * 1024) | 0
    cosines = Math.sqrt(1 - point * point) + Math.sqrt((1 - size) * (1 + size))
    r = 2 * (size - point) / cosines @ afterRoundings(4, free(0, REACH, 2 ** -17))`,
    lookUp("ARCSINES"),
  );
}

const ASIN = steps({}, arcsine("1 / 16"), SIGN, UNTURNED);
const ACOS = steps({}, arcsine("2 ** -60"), "flip = x < 0 ? 1 : -1 @ 1", turned("1"));

/** The inverse trigonometric functions, in radians and in half turns. */
export const INVERSE_TRIGONOMETRIC: Stages = {
  asin: [steps({}, ASIN, inRadians(4)), oddNearZero(asin, 1 / 8, 6)],
  acos: [steps({}, ACOS, inRadians(4, ""))],
  atan: [steps({}, ATAN, inRadians(3)), oddNearZero(atan, 2 ** -5, 4), steps({}, STEEP_ATAN, inRadians(1))],
  atan2: [steps({}, ATAN2, inRadians(4)), FLAT_ATAN2, steps({}, STEEP_ATAN2, inRadians(1))],
  asinPi: [steps({}, ASIN, inHalfTurns(4))],
  acosPi: [steps({}, ACOS, inHalfTurns(4, ""))],
  atanPi: [steps({}, ATAN, inHalfTurns(3))],
  atan2Pi: [steps({}, ATAN2, inHalfTurns(4))],
};
