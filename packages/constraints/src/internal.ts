// Shared by the binade packages, which pin this one's version. Not public API: any release may change it.
export { badArgument, checkChoice, checkCount, checkOptions } from "./arguments.js";
export type * from "./constraint/bounds.js";
export * from "./constraint/definitions.js";
export { demandOf, meets, type Suspect, suspectsOf } from "./constraint/rule.js";
export { describe, shorten, wrongType } from "./describe.js";
export { shift, tryWithinBigInt, withinBigInt } from "./engine.js";
export { fitInteger, intRange, misfit } from "./integer/fit.js";
export { fail, succeed } from "./result.js";
export { ROUNDINGS, truncates } from "./rounding.js";
