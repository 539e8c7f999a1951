import { lengthOf } from "@binade/memory";
import { read } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAN } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";
import { type AnyConstraint, membershipTest } from "../strict/membership.js";
import { arrayArgument } from "./arguments.js";
import { reader, viewOf } from "./column.js";
import type { FloatArray } from "./float-array.js";
import * as patterns from "./patterns.js";

const BYTES = parameters.BYTES;
const isNaNAt = patterns.isNaNAt;
const precedes = patterns.precedes;

/** The offset of the first of the least or of the greatest elements, or -1 if all are NaN. */
function offsetOfExtreme(view: DataView, which: "min" | "max"): number {
  const least = which === "min";
  const end = view.byteLength;
  let best = -1;
  for (let offset = 0; offset < end; offset += BYTES) {
    const beats = best < 0 || precedes(view, least ? offset : best, least ? best : offset);
    if (beats && !isNaNAt(view, offset)) best = offset;
  }
  return best;
}

function extreme(operation: "min" | "max", a: FloatArray): Float {
  const view = viewOf(arrayArgument(operation, "a", a).bytes);
  const offset = offsetOfExtreme(view, operation);
  return offset < 0 ? NAN : read(view, offset, true);
}

function indexOfExtreme(operation: "argMin" | "argMax", a: FloatArray): number {
  const offset = offsetOfExtreme(
    viewOf(arrayArgument(operation, "a", a).bytes),
    operation === "argMin" ? "min" : "max",
  );
  return offset < 0 ? -1 : offset / BYTES;
}

/**
 * The least element, where -0 is below +0. It passes over NaN, and is NaN only if there is nothing else.
 * @example min(FloatArray.from([2, NaN, 1])); // 1
 */
export function min(a: FloatArray): Float {
  return extreme("min", a);
}

/**
 * The greatest element, where -0 is below +0. It passes over NaN, and is NaN only if there is nothing else.
 * @example max(FloatArray.from([2, NaN, 1])); // 2
 */
export function max(a: FloatArray): Float {
  return extreme("max", a);
}

/**
 * The first index at which {@link min} stands, or -1 if there is nothing but NaN.
 * @example argMin(FloatArray.from([2, NaN, 1, 1])); // 2
 */
export function argMin(a: FloatArray): number {
  return indexOfExtreme("argMin", a);
}

/**
 * The first index at which {@link max} stands, or -1 if there is nothing but NaN.
 * @example argMax(FloatArray.from([NaN, 2, 1, 2])); // 1
 */
export function argMax(a: FloatArray): number {
  return indexOfExtreme("argMax", a);
}

/**
 * The index of the first element that breaks a constraint from `./strict` or from `@binade/constraints`, or -1.
 * @example firstViolation(FloatArray.from([1, 0, -1]), Positive); // 1
 */
export function firstViolation(a: FloatArray, constraint: AnyConstraint): number {
  const column = arrayArgument("firstViolation", "a", a);
  const holds = membershipTest(constraint);
  const element = reader(column);
  const length = lengthOf(column);
  for (let index = 0; index < length; index++) {
    if (!holds(element(index))) return index;
  }
  return -1;
}
