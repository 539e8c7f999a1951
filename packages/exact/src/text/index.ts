export { exponentialText, fixedText, precisionText, roundedText } from "./fixed.js";
export { readGrouped } from "./grouped.js";
export { hexText } from "./hex.js";
export { kindOf, niceText } from "./nice.js";
export { decimalText } from "./notation.js";
export { numeralValue, readText, readWideText } from "./parse.js";
export { readNumeral } from "./scan.js";
export { shortestPlace, shortestText } from "./shortest.js";
