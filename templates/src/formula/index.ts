/**
 * Formulas with operators. A formula means exactly the nested calls that it spells: each operation rounds once, and
 * nothing is reordered or fused.
 *
 * @module
 */
export type { FloatArrayOf, FormulaApi, FormulaMaker, FormulaOf, FormulaTrier } from "@binade/constraints";
export type { FloatArray } from "../array/float-array.js";
export type * from "../shared/common-types.js";
export { apply } from "./apply.js";
export { calc, type Formula, formula, tryFormula } from "./floats.js";
