// The language of formulas, for the precisions and for tools. Not public API: any release may change it. It is an entry
// of its own so that a precision's main entry does not load it.
export { Fault } from "../formula/fault.js";
export type { Block, Call, Choice, Program, Step } from "../formula/program.js";
export { parseFormula, parseTemplate } from "../formula/source.js";
export { CONSTANTS, FUNCTIONS } from "../generated/vocabulary.js";
