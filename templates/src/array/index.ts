/**
 * Packed arrays of one precision. Each element of a result has the bits that the scalar function gives, and sums are
 * exact before their one rounding.
 *
 * @module
 */
export type { ArrayApi, FloatArrayConstructor, FloatArrayOf } from "@binade/constraints";
export type * from "../shared/common-types.js";
export type { AnyConstraint } from "../strict/membership.js";
export * from "./elementwise.js";
export * from "./float-array.js";
export * from "./search.js";
export * from "./sort.js";
export * from "./sum.js";
