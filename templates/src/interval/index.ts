/**
 * Intervals that are certain to hold the true result. Each function gives the tightest bounds that the format has, and a
 * decoration that says whether it was defined and continuous between those of its operands.
 *
 * @module
 */
export { FloatError, unwrap } from "@binade/constraints";
export type { Decoration, FormulaMaker, FormulaOf, FormulaTrier, IntervalApi, IntervalOf } from "@binade/constraints";
export type * from "../shared/common-types.js";
export * from "./arithmetic.js";
export * from "./constants.js";
export { between, from } from "./create.js";
export { calc, formula, tryFormula } from "./formula/formulas.js";
export { EMPTY, ENTIRE, type Interval } from "./interval.js";
export * from "./math.js";
export * from "./numbers.js";
export * from "./sets.js";
export { parse, tryParse } from "./text/parse.js";
export * from "./text/print.js";
