import type { FloatKind, NiceOptions } from "@binade/constraints";
import { kindOf, niceText } from "@binade/exact/internal";
import { unpack } from "../../shared/backend/index.js";
import { checked } from "../conversion/checked.js";
import type { Float } from "../../shared/float.js";

/**
 * `x` for people: grouped digits and eight decimals, ties to even. From 2^64 up it gives only a bound, as in
 * `"> 18,446,744,073,709,551,615"`, unless `overflow` is `"digits"`. The rest are `"NaN"`, `"∞"` and `"-∞"`.
 *
 * @example
 * toNiceString(from(1280)); // "1,280.00000000"
 * toNiceString(from(1280), { decimals: 2, decimal: ",", group: " " }); // "1 280,00"
 */
export function toNiceString(x: Float, options?: NiceOptions): string {
  return niceText(unpack(checked("toNiceString", x)), options);
}

/**
 * `x` rounded to eight decimals, ties to even, and taken apart for a layout of your own. What rounds to nothing is
 * `"zero"`, and what rounds to 2^64 or more is `"overflow"`.
 * @example floatKind(from("-2.5")); // { kind: "normal", integer: 2n, fraction: 50000000, negative: true }
 */
export function floatKind(x: Float): FloatKind {
  return kindOf(unpack(checked("floatKind", x)));
}
