// The condition number, from 1-norms that are good to about 30 bits and have any exponent.
import { twoTo } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { bitsFrom } from "../../shared/digits.js";
import { approximate, heightOf } from "../digits/planes.js";
import type { Scaling, Table } from "../digits/table.js";
import { giveUp } from "../digits/work.js";
import { bitsFor, exponentAbove } from "../doubles/doubles.js";
import type { Fractions } from "./exact.js";
import type { Judge } from "./refine.js";
import { type Sides, solveFor } from "./solve.js";
import type { System } from "./system.js";

const NORM_BITS = 30;

/** The result is rounded to this many bits, so that a small integer comes out as itself. */
const KEPT_BITS = 24;

function greatest(values: Float32Array | Float64Array): number {
  let most = -Infinity;
  for (const value of values) most = Math.max(most, value);
  return most;
}

const larger = (a: exact.Unpacked, b: exact.Unpacked): exact.Unpacked => (exact.compareMagnitudes(a, b) < 0 ? b : a);

/** `2 ** exponent`, for an exponent up to 0; or zero, far below. */
const weightOf = (exponent: number): number => (exponent < -400 ? 0 : twoTo(exponent));

function normOf({ rows, columns, at, tops }: Table): exact.Unpacked {
  const top = greatest(tops);
  const sums = new Float64Array(columns);
  for (let index = 0; index < rows * columns; index++) {
    const weight = weightOf(tops[index] - top);
    if (weight > 0) sums[index % columns] += weight * (bitsFrom(at(index), tops[index] - 32) >>> 0);
  }
  return exact.scale(exact.fromNumber(greatest(sums)), top - 32);
}

function fromFractions({ numerators, denominator }: Fractions): exact.Unpacked {
  const sums = numerators.map((column) => column.map(exact.abs).reduce((sum, x) => exact.add(sum, x)));
  return exact.div(sums.reduce(larger), exact.abs(denominator), NORM_BITS);
}

function judgeOf({ size, toUnit }: System, _sides: Table, scaling: Scaling): Judge<exact.Unpacked> {
  // An unknown is scaled back by an exponent of its side and one of its own. The weights are shares of the greatest.
  const [sides, unknowns] = [scaling.rows, toUnit.columns.map((exponent) => -exponent)].map((exponents) => {
    const top = greatest(exponents);
    return { top, weights: exponents.map((exponent) => weightOf(exponent - top)) };
  });

  return ({ x, bits }) => {
    if (bits < NORM_BITS) return undefined;
    const height = heightOf(x);
    const { values } = approximate(x, height);
    const sumOf = (side: number): number =>
      unknowns.weights.reduce((sum, weight, j) => sum + weight * Math.abs(values[side * size + j]), 0);
    const norm = greatest(sides.weights.map((weight, side) => weight * sumOf(side)));
    // Each term errs by the error of x, and by under 2^-400 where a weight was dropped.
    const error = Math.max(x.error - height, -400) + 1 + bitsFor(size);
    if (error >= exponentAbove(norm) - NORM_BITS) return bits > 1000 ? giveUp() : undefined;
    return exact.scale(exact.fromNumber(norm), height + sides.top + unknowns.top);
  };
}

/** The 1-norm of the matrix times that of its inverse, given the `identity`; or `undefined` if it is singular. */
export function conditionOf(system: System, identity: Sides): exact.Unpacked | undefined {
  const norms = solveFor("condition", system, identity, { fromFractions, judgeOf });
  return norms && exact.round(exact.mul(normOf(system.a), norms.reduce(larger)), exact.unboundedFormat(KEPT_BITS));
}
