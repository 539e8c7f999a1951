/**
 * Constrained values. Check once at the boundary, and then compute with no NaN, no infinity and no -0: the compiler
 * checks each operand, and infers the tightest type of each result.
 *
 * @module
 */
export { FloatError, range, unwrap } from "@binade/constraints";
export type { FloatLike, In, Infer, Named, Result, StrictApi, StrictConstraint } from "@binade/constraints";
export type { Float } from "../shared/float.js";
export * from "./built-in.js";
export * from "./constants.js";
export { constrain } from "./constrain.js";
export * from "./operations.js";
