// The tests of the domains in codegen/catalogue/operation.ts. None holds for NaN or an infinity.
import { wrongType } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import { isInteger } from "../main/classify.js";
import type { Float } from "../shared/float.js";
import { NEG_ONE, ONE, ZERO } from "../shared/limits.js";
import * as tidy from "./tidy.js";

export { isFinite } from "./tidy.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const isFinite = tidy.isFinite;
const isZero = backend.isZero;
const le = backend.le;
const lt = backend.lt;

/** Whether `x` is a divisor. */
export function isNonZero(x: Float): boolean {
  return isFinite(x) && !isZero(x);
}

/** Whether `x` has a logarithm. */
export function isPositive(x: Float): boolean {
  return isFinite(x) && lt(ZERO, x);
}

/** Whether `x` has a square root. */
export function isNonNegative(x: Float): boolean {
  return isFinite(x) && le(ZERO, x);
}

/** Whether `x` is a sine or a cosine. */
export function isSymmetric(x: Float): boolean {
  return isFinite(x) && le(backend.abs(x), ONE);
}

/** Whether `x` is a hyperbolic tangent. */
export function isInsideUnit(x: Float): boolean {
  return isFinite(x) && lt(backend.abs(x), ONE);
}

/** Whether `1 + x` has a logarithm. */
export function isAboveNegOne(x: Float): boolean {
  return isFinite(x) && lt(NEG_ONE, x);
}

/** Whether `1 + x` is not negative. */
export function isAtLeastNegOne(x: Float): boolean {
  return isFinite(x) && le(NEG_ONE, x);
}

/** Whether `x` is a hyperbolic cosine. */
export function isAtLeastOne(x: Float): boolean {
  return isFinite(x) && le(ONE, x);
}

/** Whether `x` is the base of a logarithm. */
export function isLogBase(x: Float): boolean {
  return isPositive(x) && !backend.eq(x, ONE);
}

/** Whether the gamma function has a value at `x`. */
export function isNoPole(x: Float): boolean {
  return isFinite(x) && (lt(ZERO, x) || !isInteger(x));
}

/** Whether `x` is an upper bound to go with `low`. */
export function isAtLeast(x: Float, low: Float): boolean {
  return isFinite(x) && le(low, x);
}

/** Whether `n` is the integer that `operation` takes, such as the exponent of `powi`. */
export function isPower(n: number, operation: string): boolean {
  if (typeof n !== "number") throw wrongType(operation, "n as a number", n);
  return n === (n | 0);
}
