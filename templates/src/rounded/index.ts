/**
 * The functions of the main entry that round once, each with a `Rounding` as its last argument. `"floor"` is never above
 * the true result and `"ceil"` never below, so the two enclose it. An unknown rounding is `OutOfRange`.
 *
 * @module
 */
export { FloatError } from "@binade/constraints";
export type { RoundedApi } from "@binade/constraints";
export type * from "../shared/common-types.js";
export * from "./arithmetic.js";
export * from "./math.js";
export * from "./text.js";
