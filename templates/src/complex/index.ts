/**
 * Complex numbers. Each part of a result is the exact one rounded once, to nearest, so nothing overflows or cancels on
 * the way. Branch cuts, signed zeros, infinities and NaN are as in Annex G of C23.
 *
 * @module
 */
export type { ComplexApi, ComplexLike, ComplexOf, FormulaMaker, FormulaOf, FormulaTrier } from "@binade/constraints";
export type * from "../shared/common-types.js";
export * from "./arithmetic.js";
export * from "./classify.js";
export * from "./create.js";
export * from "./formulas.js";
export * from "./math.js";
export * from "./polar.js";
export { parse, toString, tryParse } from "./text.js";
export type { Complex } from "./value.js";
