// What rounding adds to the error of a polynomial that is evaluated in doubles.
import jsep from "jsep";
import { type Interval, reachOf } from "./derivatives.js";

/** A bound on how far the computed value is from the polynomial's, for any x in the interval. */
export type Evaluation = (coefficients: readonly number[], x: Interval) => number;

/** A double somewhere in `range`, within `error` of what exact arithmetic would have given. */
interface Computed {
  readonly range: Interval;
  readonly error: number;
}

/** This times a rounded result is beyond the exact one. */
const OUTWARD = 1 + 2 ** -52;

/** The most that rounding moves a number whose magnitude is at most `size`. */
function halfUlp(size: number): number {
  const power = 2 ** Math.floor(Math.log2(size));
  return (power < size ? 2 * power : power) * 2 ** -54;
}

/** A bound on |a + b|. Where a small term is taken from a power of two, it keeps to the binade below. */
function sizeOfSum(a: number, b: number): number {
  const size = Math.abs(a + b) * OUTWARD;
  return Math.sign(a) === Math.sign(b) ? size : Math.min(size, Math.max(Math.abs(a), Math.abs(b)));
}

// Rounding keeps order, so the ends of a range are computed just as the doubles inside it are.

function plus(a: Computed, b: Computed): Computed {
  const size = Math.max(sizeOfSum(a.range[0], b.range[0]), sizeOfSum(a.range[1], b.range[1]));
  return { range: [a.range[0] + b.range[0], a.range[1] + b.range[1]], error: a.error + b.error + halfUlp(size) };
}

function times(a: Computed, b: Computed): Computed {
  const [[aLow, aHigh], [bLow, bHigh]] = [a.range, b.range];
  const corners = [aLow * bLow, aLow * bHigh, aHigh * bLow, aHigh * bHigh];
  const range: Interval = [Math.min(...corners), Math.max(...corners)];
  const inherited = reachOf(a.range) * b.error + (reachOf(b.range) + b.error) * a.error;
  return { range, error: inherited + halfUlp(reachOf(range) * OUTWARD) };
}

function power(x: Interval, exponent: number): Computed {
  if (exponent === 1) return { range: x, error: 0 };
  const root = power(x, exponent / 2);
  return times(root, root);
}

function compute(node: jsep.CoreExpression, coefficients: readonly number[], x: Interval): Computed {
  if (node.type === "BinaryExpression" && (node.operator === "+" || node.operator === "*")) {
    const [left, right] = [node.left, node.right].map((side) => compute(side as jsep.CoreExpression, coefficients, x));
    return node.operator === "+" ? plus(left, right) : times(left, right);
  }
  const name = node.type === "Identifier" ? node.name : "";
  const index = Number(name.slice(1));
  if (/^x(2|4|8|16)?$/.test(name)) return power(x, index || 1);
  if (/^c\d+$/.test(name) && index < coefficients.length) {
    return { range: [coefficients[index], coefficients[index]], error: 0 };
  }
  throw new Error(`a scheme may hold only +, *, x, x2, x4, x8, x16, and c0 to c${coefficients.length - 1}`);
}

/** Evaluation by a scheme such as `"c0 + x * c1 + x2 * c2"`, in which `x2` is `x * x`, `x4` is `x2 * x2`, and so on. */
export function evaluatedAs(scheme: string): Evaluation {
  const tree = jsep(scheme) as jsep.CoreExpression;
  return (coefficients, x) => compute(tree, coefficients, x).error;
}
