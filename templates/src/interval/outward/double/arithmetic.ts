// The usual cases of rounded/double/arithmetic.ts, rounded up only. They are short enough for V8 to inline, without
// which it would box every number on the way.
import * as errorFree from "@binade/doubles";
import * as rounded from "../../../rounded/double/arithmetic.js";
import * as steps from "../../../rounded/double/step.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { productError, sumError } = errorFree;
const { isModerate, residual } = rounded;
const STEP = steps.STEP;

/** `nearest`, or the double above it if the true result `isHigher`. That is random, so no branch depends on it. */
const raised = (nearest: number, isHigher: boolean): number => nearest + Math.abs(nearest) * STEP * +isHigher;

const addUp = (a: number, b: number): number => {
  const sum = a + b;
  return isModerate(sum) ? raised(sum, sumError(a, b, sum) > 0) : +rounded.add(a, b, "ceil");
};

const mulUp = (a: number, b: number): number => {
  const product = a * b;
  const error = productError(a, b, product);
  return isModerate(product) && error === error ? raised(product, error > 0) : +rounded.mul(a, b, "ceil");
};

const divUp = (a: number, b: number): number => {
  const quotient = a / b;
  const rest = residual(a, quotient, b);
  if (!isModerate(quotient) || !isModerate(a) || rest !== rest) return +rounded.div(a, b, "ceil");
  return raised(quotient, b > 0 ? rest > 0 : rest < 0);
};

// A side is -1 or 1. A lower bound is the mirror image of an upper one.
export const addBound = (side: number, a: number, b: number): number => side * addUp(side * a, side * b);
export const subBound = (side: number, a: number, b: number): number => addBound(side, a, -b);
export const mulBound = (side: number, a: number, b: number): number => side * mulUp(side * a, b);
export const divBound = (side: number, a: number, b: number): number => side * divUp(side * a, b);
