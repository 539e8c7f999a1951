// The determinant. Triangular matrices, whose determinants are known exactly, bring the matrix ever nearer to the identity:
// each is what elimination in doubles does, applied with no rounding. One clears the lower triangle, and the next the upper.
//
// What is left is D (I + E), with D diagonal. The logarithm of det(I + E) is the sum of ln(1 + λ) over the eigenvalues of E.
// While ‖E‖ ≤ 1/2 in Frobenius's norm, that is within the sum of |λ|² of the trace, and so within ‖E‖² (Schur).
import * as exact from "@binade/exact/internal";
import { pack } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { MANTISSA_DIGITS } from "../../shared/format.js";
import { ZERO } from "../../shared/limits.js";
import { approximate, DIGIT_BITS, fromDoubles, heightOf, type Planes, product } from "../digits/planes.js";
import { isSame, valueAt } from "../digits/read.js";
import { slice } from "../digits/slice.js";
import { totalOf } from "../digits/table.js";
import { attempt, giveUp, PRODUCT_COST, spend, type Work } from "../digits/work.js";
import { bitsFor, type Doubles, exponentAbove, sumBound, transposedDoubles } from "../doubles/doubles.js";
import { eliminateReals } from "../doubles/eliminate.js";
import { exactDeterminant } from "./exact.js";
import { isShownSingular } from "./solve.js";
import { allowance, checkWork, FIRST_PLACES, type System } from "./system.js";

/** A determinant that agrees with a tie to this many bits is left to the exact way. */
const MOST_BITS = MANTISSA_DIGITS + 100;

/** The roundings of up to 2^35 products and quotients to this format stay below `2 ** -MOST_BITS` together. */
const WORKING = /* @__PURE__ */ exact.unboundedFormat(MOST_BITS + 40);

/** The product of the element in column `columnOf(row)` of each row. */
function productOf(a: Planes, columnOf: (row: number) => number): exact.Unpacked {
  spend(a.work, a.rows * (1000 + 200 * a.byPlace.size));
  let result = exact.ONE;
  for (let row = 0; row < a.rows; row++) {
    result = exact.round(exact.mul(result, valueAt(a, row * a.columns + columnOf(row))), WORKING);
  }
  return result;
}

/** The sum of the squares off the diagonal; or 1, if that is more or an element on the diagonal is not near 1. */
function distanceOf({ rows, values }: Doubles): number {
  let squares = 0;
  for (let row = 0, index = 0; row < rows; row++) {
    for (let column = 0; column < rows; column++, index++) {
      if (row !== column) squares += values[index] * values[index];
      else if (!(Math.abs(values[index] - 1) < 0.25)) return 1;
    }
  }
  return squares < 1 ? squares : 1;
}

/** The rounding of a multiple of `2 ** grain` that is within a share of `2 ** error` of `x`, if that tells it. */
function roundIfCertain(x: exact.Unpacked, error: number, grain: number): Float | undefined {
  const margin = exact.scale(x, error);
  if (exact.topExponent(margin) < grain - 2) return pack(exact.roundToPlace(x, grain, "nearestEven"));
  const inner = pack(exact.sub(x, margin));
  return isSame(inner, pack(exact.add(x, margin))) ? inner : undefined;
}

/** The determinant, given the first `places` of the scaled matrix; or `undefined` if they are too few. */
function byClearing({ toUnit, grain }: System, a: Planes, places: number): Float | undefined {
  const { rows: size, work } = a;
  let factor = exact.scale(exact.ONE, totalOf(toUnit));
  for (let squares = 1; ;) {
    // A step matters down to 53 bits below what it clears.
    const finest = Math.max(exponentAbove(squares), -2 * MOST_BITS) / 2 - 53;
    for (const keepsOrder of [false, true]) {
      spend(work, size * size * (40 + 2 * size * PRODUCT_COST));
      const { steps, order, isOdd } = eliminateReals(transposedDoubles(approximate(a, 0)), {
        isForward: true,
        keepsOrder,
      });
      const triangle = fromDoubles(steps, Math.floor((finest - Math.max(heightOf(a), 1)) / DIGIT_BITS), work);
      const divisor = productOf(triangle, (row) => order[row]);
      if (exact.isZero(divisor)) giveUp();
      factor = exact.round(exact.div(isOdd ? exact.neg(factor) : factor, divisor, WORKING.precision), WORKING);
      a = product(triangle, a, -places);
    }

    // D is above 1/2, so the trace of E is below 2 size 2^error, and ‖E‖² is below 8 squares + 8 (size 2^error)².
    // The exponential at most doubles their sum. A rounding is certain only where all of these are small.
    squares = distanceOf(approximate(a, 0));
    const ofCutting = a.error + bitsFor(size) + 3;
    const ofClearing = exponentAbove(squares) + 5;
    const error = sumBound(ofCutting, ofClearing, -MOST_BITS);
    const diagonal = productOf(a, (row) => row);
    const result = error < -MANTISSA_DIGITS ? roundIfCertain(exact.mul(factor, diagonal), error, grain) : undefined;
    if (result !== undefined || ofCutting > Math.max(Math.min(ofClearing, -MANTISSA_DIGITS), -MOST_BITS)) return result;
    if (ofClearing <= -MOST_BITS) giveUp();
  }
}

function quickly(system: System, work: Work): Float {
  for (let places = FIRST_PLACES; ; places *= 2) {
    const a = slice(system.a, system.toUnit, places, work);
    if (places === FIRST_PLACES && isShownSingular(system, a)) return ZERO;
    const result = byClearing(system, a, places);
    if (result !== undefined) return result;
  }
}

/** The determinant, rounded once. */
export function determinantOf(system: System): Float {
  const work = allowance(system, 4 * system.size, system.plan.cost);
  const result = work && attempt(() => quickly(system, work));
  if (result !== undefined) return result;
  checkWork("det", system, system.plan.cost);
  return pack(exactDeterminant(system));
}
