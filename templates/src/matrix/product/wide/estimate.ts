// Products of the wide formats, from the leading planes of both operands.
import { reader } from "../../../array/column.js";
import { isFinite } from "../../../shared/backend/index.js";
import type { Float } from "../../../shared/float.js";
import { MANTISSA_DIGITS } from "../../../shared/format.js";
import { DIGIT_BITS, MOST_TERMS, type Planes, product } from "../../digits/planes.js";
import { isSame, rounderOf } from "../../digits/read.js";
import { slice } from "../../digits/slice.js";
import { scalingOf, tableOfGrid } from "../../digits/table.js";
import type { Grid } from "../../grid.js";

/** The error bound takes about 16 of the extra bits, and the rest leave few roundings in doubt. */
const PLACES = /* @__PURE__ */ Math.ceil((MANTISSA_DIGITS + 26) / DIGIT_BITS);

/** The planes of a grid, and the exponent that scales each row: NaN, unless the row is finite. */
function operandOf(grid: Grid): [Planes, Float64Array] {
  const table = tableOfGrid(grid);
  const scaling = scalingOf(table, table.tops, new Float64Array(grid.columns));
  const planes = slice(table, scaling, PLACES, { left: Infinity });
  const element = reader(grid);
  table.tops.forEach((top, index) => {
    if (top === -Infinity && !isFinite(element(index))) scaling.rows[Math.floor(index / grid.columns)] = NaN;
  });
  return [planes, scaling.rows];
}

/** Gives the product of a row of `a` and a row of `b`, where its rounding is certain. An exact zero is +0. */
export function estimateProducts(a: Grid, b: Grid): (i: number, j: number) => Float | undefined {
  if (a.columns > MOST_TERMS) return () => undefined;
  const [left, leftScales] = operandOf(a);
  const [right, rightScales] = operandOf(b);
  const roundEnd = rounderOf(product(left, right, -PLACES - 1));

  return (i, j) => {
    const scale = leftScales[i] + rightScales[j];
    if (Number.isNaN(scale)) return undefined;
    const least = roundEnd(i * b.rows + j, scale, -1);
    return isSame(least, roundEnd(i * b.rows + j, scale, 1)) ? least : undefined;
  };
}
