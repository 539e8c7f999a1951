// What the narrow and double families share: a value is a number that the format holds exactly.
export { split, topExponent } from "@binade/doubles";
export * from "./arithmetic.js";
export * from "./compare.js";
export * from "./condense.js";
export * from "./convert.js";
export { round as fromNumber } from "./round.js";

/** A value at run time. */
export type Value = number;
