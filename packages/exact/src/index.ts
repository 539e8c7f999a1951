export { FloatError } from "@binade/constraints";
export type { Exact, Repr, Rounding } from "@binade/constraints";
export { abs, add, div, mul, neg, round, sqrt, sub } from "./api/arithmetic.js";
export { getBit, split, topExponent } from "./api/bits.js";
export { clamp, compare, max, min } from "./api/compare.js";
export { from, INFINITY, NAN, NEG_INFINITY, NEG_ONE, of, ONE, ZERO } from "./api/create.js";
export { toDecimal, toString } from "./api/decimal.js";
export { digits, isFinite, isInfinite, isNaN, isZero, log2Bounds, sign } from "./api/inspect.js";
export * from "./math/public.js";
