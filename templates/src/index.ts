/**
 * IEEE 754 arithmetic in one precision. Every function returns its exact result rounded once, to nearest, ties to even.
 * NaN and the infinities flow through.
 *
 * @module
 */
export { FloatError, unwrap } from "@binade/constraints";
export type {
  AnyFloatApi,
  Decoded,
  FloatApi,
  FloatClass,
  FloatKind,
  IntOf,
  IntType,
  NiceOptions,
  ParseOptions,
  Separators,
  ToIntOptions,
  Tolerance,
} from "@binade/constraints";
export * from "./main/anatomy.js";
export * from "./main/arithmetic.js";
export * from "./main/bits.js";
export * from "./main/bytes.js";
export * from "./main/classify.js";
export * from "./main/closeness.js";
export * from "./main/compare.js";
export * from "./main/constants.js";
export * from "./main/conversion/index.js";
export type * from "./shared/common-types.js";
export * from "./shared/format.js";
export * from "./main/integers.js";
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
} from "./shared/limits.js";
export * from "./main/math.js";
export * from "./main/random.js";
export * from "./main/sign.js";
export * from "./main/text/index.js";
