// Functions of two operands whose centre cuts the plane into four quadrants. In each they go one way in each operand, so
// their extremes are at two opposite corners.
import type { Decoration } from "@binade/constraints";
import { eq, isNaN, isZero, le, lt, neg } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { INFINITY, NAN, NEG_INFINITY, NEG_ZERO, ZERO } from "../../shared/limits.js";
import { greater, lesser } from "../bounds.js";
import { EMPTY, holds, type Interval, interval, type Range, weaker } from "../interval.js";
import type { Outward } from "../outward/math.js";
import { isNegative, isPositive } from "../tests.js";

/** As codegen/catalogue/shape.ts describes it. */
export interface Saddle {
  readonly centre: readonly [Float, Float];
  /** For each operand, whether the function rises with it where the other is above its centre. */
  readonly rises: readonly [boolean, boolean];
  readonly flaw: "pole" | "zeroBase" | "branchCut";
}

/** The part of an operand on one side of its centre. The centre itself counts as above. */
interface Part extends Range {
  readonly isAbove: boolean;
}

function partsOf({ lo, hi }: Range, centre: Float): Part[] {
  if (lt(centre, lo)) return [{ lo, hi, isAbove: true }];
  if (lt(hi, centre)) return [{ lo, hi, isAbove: false }];
  const above = { lo: centre, hi: greater(centre, hi), isAbove: true };
  // At -0, a function gives its limit from below.
  return eq(lo, centre) ? [above] : [{ lo, hi: isZero(centre) ? NEG_ZERO : centre, isAbove: false }, above];
}

function decorationOf({ centre, flaw }: Saddle, a: Range, b: Range): Decoration {
  if (flaw === "pole") return holds(b, centre[1]) ? "trv" : "com";
  if (flaw === "zeroBase") return isZero(a.lo) && !isPositive(b.lo) ? "trv" : "com";
  if (!holds(a, ZERO) || isPositive(b.lo)) return "com";
  if (!isNegative(b.hi)) return "trv";
  return isNegative(a.lo) ? "def" : "dac";
}

/** The bounds of `f` in one quadrant, if it has a value there. */
function inQuadrant(f: Outward<[Float]>, a: Part, b: Part, { centre, rises, flaw }: Saddle): Range | undefined {
  const [aLeast, aGreatest] = rises[0] === b.isAbove ? [a.lo, a.hi] : [a.hi, a.lo];
  const [bLeast, bGreatest] = rises[1] === a.isAbove ? [b.lo, b.hi] : [b.hi, b.lo];

  function at(bound: typeof f.down, x: Float, y: Float): Float {
    if (flaw === "branchCut" && isZero(x) && isZero(y)) return NAN;
    // At a pole, `f` gives its limit from above.
    return flaw === "pole" && !b.isAbove && eq(y, centre[1]) ? neg(bound(x, y)) : bound(x, y);
  }

  // Only a quadrant that has shrunk to a line has a corner with no limit, such as 0 ** 0. On that line `f` is constant.
  const lo = at(f.down, aLeast, bLeast);
  const hi = at(f.up, aGreatest, bGreatest);
  const range = {
    lo: isNaN(lo) ? at(f.down, aGreatest, bGreatest) : lo,
    hi: isNaN(hi) ? at(f.up, aLeast, bLeast) : hi,
  };
  return lt(range.lo, INFINITY) && lt(NEG_INFINITY, range.hi) ? range : undefined;
}

export function saddle(f: Outward<[Float]>, a: Interval, b: Interval, shape: Saddle): Interval {
  if (a === EMPTY || b === EMPTY) return EMPTY;
  let { lo, hi } = EMPTY;
  for (const first of partsOf(a, shape.centre[0])) {
    for (const second of partsOf(b, shape.centre[1])) {
      const range = inQuadrant(f, first, second, shape) ?? EMPTY;
      lo = lesser(lo, range.lo);
      hi = greater(hi, range.hi);
    }
  }
  const decoration = weaker(decorationOf(shape, a, b), weaker(a.decoration, b.decoration));
  return le(lo, hi) ? interval(lo, hi, decoration) : EMPTY;
}
