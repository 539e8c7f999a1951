// sin(a + r) = sin a + r cos a + (cos r - 1) sin a + (sin r - r) cos a, where a is a whole number of steps of π / 512.
import { upperHalf } from "@binade/doubles";
import { ball, type Ball, div } from "../ball.js";
import { COS_TAIL, QUARTER_SINES, SIN_TAIL, TAN_TAIL } from "../tables.js";

/** The cosine is the sine, this many steps on. */
export const QUARTER_TURN = 256;

/** The sines of a whole turn, by symmetry, so that no branch picks the quadrant. */
function unfold(quarter: Float64Array): Float64Array {
  const turn = new Float64Array(2048);
  for (let index = 0; index < quarter.length; index++) {
    const mirrored = 1024 - index + 2 * (index & 1);
    const entry = index & 1 ? quarter[index] : upperHalf(quarter[index]);
    turn[1024 + index] = turn[(1024 + mirrored) & 2047] = -entry;
    turn[index] = turn[mirrored] = entry;
  }
  return turn;
}

/** For each step of a turn: its sine to 26 bits, and the rest. */
export const SINES = /* @__PURE__ */ unfold(QUARTER_SINES);
const [S3, S5, S7] = SIN_TAIL;
const [C2, C4, C6] = COS_TAIL;
const [T3, T5, T7] = TAN_TAIL;

/** The sine of `steps` steps and `r` radians, for an integer `steps` and `|r|` ≤ 0.501 steps. */
export function sinBall(steps: number, r: Ball): Ball {
  const row = (steps << 1) & 2047;
  const cosRow = (row + 512) & 2047;
  const sinHi = SINES[row];
  const sinLo = SINES[row + 1];
  const cosHi = SINES[cosRow];
  const cosLo = SINES[cosRow + 1];

  const x = r.hi;
  const short = upperHalf(x);
  const slope = cosHi * short;
  const hi = sinHi + slope;
  const small = sinHi - hi + slope + sinLo + cosLo * short;

  const square = x * x;
  const ofCos = (cosHi + cosLo) * (x - short + r.lo + x * square * (S3 + square * (S5 + square * S7)));
  const ofSin = (sinHi + sinLo) * square * (C2 + square * (C4 + square * C6));

  // `ofSin` is r² sin a / 2 and errs by 7.8u of that; the cube in `ofCos` is r³ / 6 and errs by 13u of that. All else is
  // 2^-26 of sin a or of r, and errs by 11u of that.
  const error = (Math.abs(sinHi) + Math.abs(x)) * (square * 2 ** -51 + 2 ** -75);
  return ball(hi, small + ofCos + ofSin, error + r.error);
}

/** sin a + t cos a, from their rows of the table. t is `short`, of 26 bits, and a `rest` that is within `error`. */
function tangentLine(row: number, cosRow: number, short: number, rest: number, error: number): Ball {
  const sinHi = SINES[row];
  const cosHi = SINES[cosRow];
  const cosLo = SINES[cosRow + 1];
  const slope = cosHi * short;
  const hi = sinHi + slope;
  const lo = sinHi - hi + slope + SINES[row + 1] + cosLo * short + (cosHi + cosLo) * rest;
  // As in `sinBall`, where neither sin a nor t is more than twice the sum.
  return ball(hi, lo, error + Math.abs(hi) * 2 ** -74);
}

/** As `sinBall`, for the tangent: (sin a + t cos a) / (cos a - t sin a), where t = tan r. */
export function tanBall(steps: number, r: Ball): Ball {
  const x = r.hi;
  const short = upperHalf(x);
  const square = x * x;
  const curve = x * square * (T3 + square * (T5 + square * T7));
  const rest = x - short + r.lo + curve;
  // The curve errs by 12u, the roundings in `tangentLine` included.
  const error = Math.abs(curve) * 2 ** -49 + r.error;
  const row = (steps << 1) & 2047;
  const cosRow = (row + 512) & 2047;
  return div(tangentLine(row, cosRow, short, rest, error), tangentLine(cosRow, row ^ 1024, short, rest, error));
}
