/**
 * IEEE 754 arithmetic in one precision. Every function returns its exact result rounded once, to nearest, ties to even.
 * NaN and the infinities flow through.
 *
 * @module
 */
export { FloatError, unwrap } from "@binade/constraints";
export type { Exact, FloatApi, FloatLike, Result, Rounding } from "@binade/constraints";
export * from "./anatomy.js";
export * from "./arithmetic.js";
export * from "./bits.js";
export * from "./bytes.js";
export * from "./classify.js";
export * from "./closeness.js";
export * from "./compare.js";
export * from "./constants.js";
export * from "./conversion/index.js";
export type { Float } from "./float.js";
export * from "./format.js";
export * from "./integers.js";
export {
  EPSILON,
  INFINITY,
  MAX,
  MAX_SAFE_INTEGER,
  MIN,
  MIN_POSITIVE,
  MIN_POSITIVE_SUBNORMAL,
  NAN,
  NEG_INFINITY,
  NEG_ONE,
  NEG_ZERO,
  ONE,
  TWO,
  ZERO,
} from "./limits.js";
export * from "./math/index.js";
export * from "./sign.js";
export * from "./text/index.js";
