// Products of the formats up to f64, from products of doubles with a bound on their error.
//
// Each row is split into a head, of whole multiples of 2^-26 of the row's size, and a tail. The terms of a product of two
// heads add up to under 2^53 of their unit (Cauchy and Schwarz), so doubles get it exactly (Ozaki and others, 2012).
import { twoTo } from "@binade/doubles";
import { toFloats } from "../../../array/convert.js";
import * as backend from "../../../shared/backend/index.js";
import type { Float } from "../../../shared/float.js";
import { BITS } from "../../../shared/format.js";
import { type Doubles, doubles, exponentAbove } from "../../doubles/doubles.js";
import { addProducts, roundingsOf } from "../../doubles/product.js";
import type { Grid } from "../../grid.js";

const fromNumber = backend.fromNumber;

/** A narrow format has bits to spare in one product of the whole rows. */
const IS_SPLIT = BITS === 64;

/** Added to a number and taken away again, this many sizes round it to a head. */
const SHIFTER = 1.5 * 2 ** 26;

interface Operand {
  readonly whole: Doubles;
  readonly heads: Doubles;
  readonly tails: Doubles;
  /** For each row, a power of two that its 2-norm hardly passes; or NaN if products with it may overflow or underflow. */
  readonly sizes: Float64Array;
  readonly hasTail: Uint8Array;
}

function operandOf(grid: Grid): Operand {
  const { rows, columns } = grid;
  const values = toFloats(grid, 64, new Float64Array(rows * columns));
  const [heads, tails] = [0, 1].map(() => doubles(IS_SPLIT ? rows : 0, columns));
  const sizes = new Float64Array(rows);
  const hasTail = new Uint8Array(rows);

  for (let row = 0; row < rows; row++) {
    const end = (row + 1) * columns;
    let squares = 0;
    for (let index = row * columns; index < end; index++) squares += values[index] * values[index];
    sizes[row] = squares > 2 ** -800 && squares < 2 ** 800 ? twoTo(exponentAbove(Math.sqrt(squares))) : NaN;

    const shifter = SHIFTER * sizes[row];
    for (let index = row * columns; index < end; index++) {
      const head = values[index] + shifter - shifter;
      if (head !== values[index]) hasTail[row] = 1;
      if (!IS_SPLIT) continue;
      heads.values[index] = head;
      tails.values[index] = values[index] - head;
    }
  }
  return { whole: doubles(rows, columns, values), heads, tails, sizes, hasTail };
}

/** Gives the product of a row of `a` and a row of `b`, where its rounding is certain. An exact zero is +0. */
export function estimateProducts(a: Grid, b: Grid): (i: number, j: number) => Float | undefined {
  const left = operandOf(a);
  const right = operandOf(b);
  const high = doubles(IS_SPLIT ? a.rows : 0, b.rows);
  const low = doubles(a.rows, b.rows);
  if (IS_SPLIT) {
    addProducts(high, left.heads, right.heads);
    addProducts(low, left.heads, right.tails);
    addProducts(low, left.tails, right.whole);
  } else {
    addProducts(low, left.whole, right.whole);
  }

  // The magnitudes of the terms of `low` add up to this share of the product of the sizes: a tail's 2-norm is at most
  // 2^-27 √columns of its row's size. Each rounding errs by 2^-53 of that at most. One more is that of `lo ± error`, and
  // the last hundredth covers the roundings of the bound, norms that pass their sizes, and underflow.
  const share = IS_SPLIT ? 2 ** -26 * Math.sqrt(a.columns) : 1;
  const factor = 1.01 * 2 ** -53 * (roundingsOf(a.columns, IS_SPLIT ? 2 : 1) + 1) * share;

  return (i, j) => {
    const error = (left.hasTail[i] | right.hasTail[j]) * factor * left.sizes[i] * right.sizes[j];
    const hi = IS_SPLIT ? high.values[i * b.rows + j] : 0;
    const lo = low.values[i * b.rows + j];
    const least = fromNumber(hi + (lo - error));
    return error >= 0 && Object.is(least, fromNumber(hi + (lo + error))) ? least : undefined;
  };
}
