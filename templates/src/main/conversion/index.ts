export type { IntOf, IntType, ToIntOptions } from "@binade/constraints";
export { from, fromRounded } from "./from.js";
export { toBigInt, toInt, tryToInt } from "./integer.js";
export { fromLossless, tryFromLossless, tryToNumber } from "./lossless.js";
export { fromNumber, toExact, toNumber } from "./number.js";
