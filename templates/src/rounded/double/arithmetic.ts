// The operator gives the nearest double, and an error-free transform the side on which the true result lies.
import type { Rounding } from "@binade/constraints";
import * as errorFree from "@binade/doubles";
import { LARGE, SMALL, SQUARES_ERROR } from "../../shared/backend/double/fused.js";
import * as byExact from "../by-exact.js";
import { exactly } from "../direction.js";
import * as steps from "./step.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { productError, stickySum, sumError } = errorFree;
const { step, stepOrTie } = steps;
const LEAST = SMALL;
const GREATEST = LARGE;

/** Whether the transforms that lead to `x` are exact. Where a factor is too large for them, they give NaN. */
export function isModerate(x: number): boolean {
  const size = Math.abs(x);
  return size > LEAST && size < GREATEST;
}

function roundSum(a: number, b: number, rounding: Rounding): number {
  const sum = a + b;
  return isModerate(sum) ? stepOrTie(sum, sumError(a, b, sum), rounding) : +roundAnySum(a, b, rounding);
}

function roundAnySum(a: number, b: number, rounding: Rounding): number {
  if (a + b !== 0) return byExact.add(a, b, rounding);
  return rounding === "floor" ? -(-a - b) : exactly(a + b, rounding);
}

/** `a + b`. */
export function add(a: number, b: number, rounding: Rounding): number {
  return roundSum(+a, +b, rounding);
}

/** `a - b`. */
export function sub(a: number, b: number, rounding: Rounding): number {
  return roundSum(+a, -+b, rounding);
}

/** `a * b`. */
export function mul(a: number, b: number, rounding: Rounding): number {
  const product = +a * b;
  const error = productError(a, b, product);
  return isModerate(product) && error === error ? stepOrTie(product, error, rounding) : +mulOfAny(+a, +b, rounding);
}

function mulOfAny(a: number, b: number, rounding: Rounding): number {
  return a === 0 || b === 0 ? exactly(a * b, rounding) : byExact.mul(a, b, rounding);
}

/** `a - b * c`, exactly, where that is the remainder of a rounded quotient or root. */
export function residual(a: number, b: number, c: number): number {
  const product = b * c;
  return a - product - productError(b, c, product);
}

/** `a / b`. A quotient in the normal range is no tie. */
export function div(a: number, b: number, rounding: Rounding): number {
  const quotient = +a / b;
  const error = residual(a, quotient, b) * Math.sign(b);
  const isClear = isModerate(quotient) && isModerate(a) && error === error;
  return isClear ? step(quotient, error, rounding) : +divOfAny(+a, +b, rounding);
}

function divOfAny(a: number, b: number, rounding: Rounding): number {
  return a === 0 || b === 0 ? exactly(a / b, rounding) : byExact.div(a, b, rounding);
}

/** The square root of `x`, which is no tie. */
export function sqrt(x: number, rounding: Rounding): number {
  const root = Math.sqrt(x);
  return x > LEAST && x < GREATEST ? step(root, residual(x, root, root), rounding) : +sqrtOfAny(+x, rounding);
}

function sqrtOfAny(x: number, rounding: Rounding): number {
  return x > 0 ? byExact.sqrt(x, rounding) : exactly(Math.sqrt(x), rounding);
}

/** `a * b + c`, as in the main entry: `sum + rest` lies as the true result does beside each value and tie. */
export function mulAdd(a: number, b: number, c: number, rounding: Rounding): number {
  const product = +a * b;
  const sum = product + +c;
  const rest = stickySum(sumError(product, c, sum), productError(a, b, product));
  const nearest = sum + rest;
  if (isModerate(product) && isModerate(nearest)) return stepOrTie(nearest, sumError(sum, rest, nearest), rounding);
  return +mulAddOfAny(+a, +b, +c, rounding);
}

/** Whether the double `a * b` is found to be the true product. */
function isExactProduct(a: number, b: number): boolean {
  return a === 0 || b === 0 || (isModerate(a * b) && productError(a, b, a * b) === 0);
}

function mulAddOfAny(a: number, b: number, c: number, rounding: Rounding): number {
  return isExactProduct(a, b) ? roundSum(a * b, c, rounding) : byExact.mulAdd(a, b, c, rounding);
}

/** `a * a + b * b`. */
export function sumOfSquares(a: number, b: number, rounding: Rounding): number {
  const first = +a * a;
  const second = +b * b;
  const sum = first + second;
  const rest = sumError(first, second, sum) + (productError(a, a, first) + productError(b, b, second));
  const nearest = sum + rest;
  const error = sum - nearest + rest;
  // As in the main entry, `rest` and the test lose under half of the bound.
  const bound = sum * SQUARES_ERROR;
  const isClear = Math.abs(error) > bound && nearest + (error + bound) === nearest + (error - bound);
  return isClear && isModerate(sum) ? step(nearest, error, rounding) : +sumOfAnySquares(+a, +b, rounding);
}

function sumOfAnySquares(a: number, b: number, rounding: Rounding): number {
  return isExactProduct(a, a) ? mulAdd(b, b, a * a, rounding) : byExact.sumOfSquares(a, b, rounding);
}
