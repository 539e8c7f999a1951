export type { FloatKind, NiceOptions, ParseOptions, Separators } from "@binade/constraints";
export { floatKind, toNiceString } from "./nice.js";
export { parse, parseWith, tryParse } from "./parse.js";
export { toExponential, toFixed, toHex, toPrecision, toRoundedString, toString } from "./print.js";
