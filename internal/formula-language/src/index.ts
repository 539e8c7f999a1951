export { Fault } from "./fault.js";
export type { Block, Call, Choice, Program, Step } from "./program.js";
export { parseFormula, parseTemplate } from "./source.js";
export { CONSTANTS, FUNCTIONS } from "./generated/vocabulary.js";
