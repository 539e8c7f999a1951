// The length of a vector, rounded once. The squares are summed in two doubles, and a rounding test (Ziv, 1991) sends the
// rare doubtful case to exact arithmetic. In the bounds, u is 2^-53 and n is the number of sides.
import * as exact from "@binade/exact/internal";

/** 2^27 + 1. */
const SPLITTER = 0x8000001;

const LEAST_NORMAL = 2 ** -1022;

/** `x * x - square`, where `square` is the double `x * x` (Dekker). It is exact but for underflow. */
function squareError(x: number, square: number): number {
  const scaled = x * SPLITTER;
  const high = scaled - (scaled - x);
  const low = x - high;
  return high * high - square + 2 * high * low + low * low;
}

/** `a + b - sum` exactly, where `sum` is the double `a + b` (Knuth). */
function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/**
 * The square root of a sum of `count` squares, or NaN if its rounding is not certain. `sum` is the sum in doubles, within
 * 2^±750, so that underflow loses nothing that counts. `lost` is the sum of the errors of its squares and additions.
 */
function rootOrNaN(sum: number, lost: number, count: number): number {
  const root = Math.sqrt(sum);
  const square = root * root;
  const correction = (sum - square - squareError(root, square) + lost) / (2 * root);
  // `lost` is under (n + 1) u of `sum`, and its 2n additions cost n (n + 1) u² of the root. The correction is under
  // (n + 3) u / 2 of the root: its three roundings, the test's among them, cost 3u of that, and Newton's step leaves
  // out half its square. That is under 10 n² u² in all, and the bound is 16 n² u².
  const error = root * (count * count * 2 ** -102);
  const least = root + (correction - error);
  return least === root + (correction + error) ? least : NaN;
}

/** The length of finite `sides`. Its integers do not grow with the distance between a long side and a short one. */
function exactLength(sides: readonly number[]): number {
  const squares = new exact.Sum();
  for (const side of sides.map(exact.fromNumber)) squares.add(exact.mul(side, side));
  // The rounding changes only at the square of a tie, which has twice the bits of that tie.
  const { precision } = exact.DOUBLE;
  return exact.toNumber(exact.sqrt(squares.shortTotal(2 * (precision + 1)), precision));
}

/** The length of a vector with any number of `sides`. An infinite side outweighs a NaN. */
export function lengthOfAny(sides: readonly number[]): number {
  let longest = 0;
  for (const side of sides) {
    if (Math.abs(side) === Infinity) return Infinity;
    longest = Math.max(longest, Math.abs(side));
  }
  if (!(longest > 0) || sides.length === 1) return longest;
  // Scaling back would round a subnormal result a second time.
  if (longest < LEAST_NORMAL) return exactLength(sides);

  const scale = longest > 2 ** 350 ? 2 ** -700 : longest < 2 ** -350 ? 2 ** 700 : 1;
  let sum = 0;
  let lost = 0;
  for (const side of sides) {
    const scaled = side * scale;
    const square = scaled * scaled;
    const next = sum + square;
    lost += squareError(scaled, square) + sumError(sum, square, next);
    sum = next;
  }
  return rootOrNaN(sum, lost, sides.length) / scale || exactLength(sides);
}

/** As `lengthOfAny`, with no array and no scaling for a vector of a usual size. */
export function lengthOfThree(x: number, y: number, z: number): number {
  const xx = x * x;
  const yy = y * y;
  const zz = z * z;
  const partial = xx + yy;
  const sum = partial + zz;
  if (sum > 2 ** -700 && sum < 2 ** 700) {
    const ofSquares = squareError(x, xx) + squareError(y, yy) + squareError(z, zz);
    const length = rootOrNaN(sum, ofSquares + sumError(xx, yy, partial) + sumError(partial, zz, sum), 3);
    if (length > 0) return length;
  }
  return +lengthOfAny([x, y, z]);
}
