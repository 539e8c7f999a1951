export { exponentialText, fixedText, precisionText, roundedText } from "./fixed.js";
export { readGrouped } from "./grouped.js";
export { hexText } from "./hex.js";
export { kindOf, niceText } from "./nice.js";
export { numeralValue, parseText } from "./parse.js";
export { readNumeral } from "./scan.js";
export { shortestText } from "./shortest.js";
