export { Fault } from "./fault.js";
export type { Block, Call, Choice, Program, Signature, Step, Vocabulary } from "./program.js";
export { parseFormula, parseTemplate } from "./source.js";
export { CONSTANTS, FLOAT_VOCABULARY, FUNCTIONS } from "./generated/vocabulary.js";
