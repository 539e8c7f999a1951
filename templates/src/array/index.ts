/**
 * Packed arrays of one precision. Each element of a result has the bits that the scalar function gives, and sums are
 * exact before their one rounding.
 *
 * @module
 */
export type { ArrayApi, FloatArrayOf } from "@binade/constraints";
export * from "./elementwise.js";
export * from "./float-array.js";
export * from "./search.js";
export * from "./sort.js";
export * from "./sum.js";
