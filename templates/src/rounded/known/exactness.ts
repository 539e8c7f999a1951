// Results that the format holds exactly, which are those that round alike down and up. All else gives `undefined`.
import { eq, fromNumber, toNumber } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { ONE } from "../../shared/limits.js";
import { add, div, mul, sqrt } from "../backend.js";

/** The result of an `operation` on `a` and `b`. */
export function exactResult(operation: typeof add, a: Float | undefined, b: Float): Float | undefined {
  if (a === undefined) return a;
  const below = operation(a, b, "floor");
  return eq(below, operation(a, b, "ceil")) ? below : undefined;
}

/** `x ** y`, for a finite `x` other than 0 and ±1. Squares and roots of that soon stop being exact, whatever `y` is. */
export function exactPower(x: Float | undefined, y: number): Float | undefined {
  if (x === undefined || y === 1) return x;
  if (y === 0) return ONE;
  if (y < 0) return exactPower(exactResult(div, ONE, x), -y);
  if (y % 2 === 1) return exactResult(mul, exactPower(x, y - 1), x);
  if (y % 2 === 0) return exactPower(exactResult(mul, x, x), y / 2);
  const root = sqrt(x, "floor");
  return eq(root, sqrt(x, "ceil")) ? exactPower(root, 2 * y) : undefined;
}

/** Whether `x ** y` is found to be exactly `power`. */
export function isExactPower(x: Float, y: number | undefined, power: Float): boolean {
  const found = y === undefined ? y : exactPower(x, y);
  return found !== undefined && eq(found, power);
}

/** `x` as a double. */
export function exactNumber(x: Float): number | undefined {
  const number = toNumber(x);
  return eq(fromNumber(number), x) ? number : undefined;
}
