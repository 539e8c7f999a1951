import type { RoundedMathApi } from "../generated/math.js";
import type { Rounding } from "../values.js";

type UnaryName = "recip" | "square" | "sqrt";

type BinaryName =
  ("add" | "sub" | "mul" | "div" | "divEuclid" | "remEuclid") | ("squareAdd" | "sumOfSquares" | "midpoint" | "absSub");

type TextName = "toFixed" | "toExponential" | "toPrecision";

/**
 * The `./rounded` entry of any precision: the functions of `FloatApi` that round once, each with a `Rounding` as its last
 * argument. Call it; do not implement it, since it gains members.
 *
 * @example
 * function enclose<F>(rounded: RoundedApi<F>, x: F): [F, F] {
 *   return [rounded.exp(x, "floor"), rounded.exp(x, "ceil")];
 * }
 */
export interface RoundedApi<F>
  extends
    RoundedMathApi<F>,
    Readonly<Record<UnaryName, (x: F, rounding: Rounding) => F>>,
    Readonly<Record<BinaryName, (a: F, b: F, rounding: Rounding) => F>>,
    Readonly<Record<TextName, (x: F, digits: number, rounding: Rounding) => string>> {
  readonly mulAdd: (a: F, b: F, c: F, rounding: Rounding) => F;
  readonly sum: (values: Iterable<F>, rounding: Rounding) => F;
  readonly ldexp: (x: F, exponent: number, rounding: Rounding) => F;
}
