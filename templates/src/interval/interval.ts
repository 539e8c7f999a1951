// What an Interval is: how one is made, and how an argument is checked.
import { type Decoration, FloatError, type IntervalOf } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import * as limits from "../shared/limits.js";
import { areOrdinary, hasFiniteBounds } from "./tests.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { eq, isFinite, isFloat, isNaN, isZero, le, lt } = backend;
const { INFINITY, NEG_INFINITY, ZERO } = limits;

/**
 * The real numbers from `lo` to `hi`. A bound may be infinite, and a zero bound is +0. It is plain data, so a structured
 * clone is an `Interval` too.
 */
export type Interval = IntervalOf<Float>;

/** Two bounds, with no decoration. */
export type Range = Pick<Interval, "lo" | "hi">;

/** From the weakest to the strongest. */
export const DECORATIONS: readonly Decoration[] = ["trv", "def", "dac", "com"];

/** The interval that holds no number. Its `lo` is +∞ and its `hi` is -∞. */
export const EMPTY: Interval = Object.freeze({ lo: INFINITY, hi: NEG_INFINITY, decoration: "trv" });

/** The interval of all real numbers. */
export const ENTIRE: Interval = Object.freeze({ lo: NEG_INFINITY, hi: INFINITY, decoration: "dac" });

/** The interval between two bounds that are in order. One that has overflowed is no longer `"com"`. */
export function interval(lo: Float, hi: Float, decoration: Decoration): Interval {
  return areOrdinary(lo, hi) ? { lo, hi, decoration } : withAnyBounds({ lo, hi, decoration });
}

function withAnyBounds({ lo, hi, decoration }: Interval): Interval {
  return {
    lo: isZero(lo) ? ZERO : lo,
    hi: isZero(hi) ? ZERO : hi,
    decoration: isFinite(lo) && isFinite(hi) ? decoration : weaker(decoration, "dac"),
  };
}

/** The decoration that promises less. */
export function weaker(a: Decoration, b: Decoration): Decoration {
  return a === b ? a : weakerOfTwo(a, b);
}

function weakerOfTwo(a: Decoration, b: Decoration): Decoration {
  return DECORATIONS.indexOf(a) < DECORATIONS.indexOf(b) ? a : b;
}

/** `x` with another decoration, unless it is `EMPTY`. */
export function decorated(x: Interval, decoration: Decoration): Interval {
  return x === EMPTY ? x : interval(x.lo, x.hi, decoration);
}

/** Whether `point` lies between the bounds, or is one. */
export function holds({ lo, hi }: Range, point: Float): boolean {
  return le(lo, point) && le(point, hi);
}

/** An argument of `operation`, once it is checked. An empty one becomes `EMPTY` itself, so `===` can tell. */
export function operand(operation: string, x: Interval): Interval {
  const isCommon = x !== undefined && x !== null && x.decoration === "com" && hasFiniteBounds(x);
  return isCommon ? x : uncommonOperand(operation, x);
}

/** Whether `value` has the fields of an interval of this format. */
export function isInterval(value: unknown): value is Interval {
  const x = value as Interval | undefined;
  return DECORATIONS.includes(x?.decoration as Decoration) && isFloat(x?.lo) && isFloat(x?.hi);
}

function uncommonOperand(operation: string, x: unknown): Interval {
  if (!isInterval(x)) throw wrongType(operation, `an Interval of ${NAME}, which from() or between() makes`, x);
  const { lo, hi, decoration } = x;
  if (le(lo, hi) && lt(lo, INFINITY) && lt(NEG_INFINITY, hi)) return interval(lo, hi, decoration);
  if (eq(lo, INFINITY) && eq(hi, NEG_INFINITY)) return EMPTY;
  if (isNaN(lo) || isNaN(hi)) throw new FloatError("NaN", x, `${operation}: a bound of the Interval is NaN`);
  throw new FloatError("OutOfRange", x, `${operation}: the bounds of the Interval have no real number between them`);
}
