export { exponentialText, fixedText, precisionText, roundedText } from "./fixed.js";
export { hexText } from "./hex.js";
export { kindOf, niceText } from "./nice.js";
export { decimalText } from "./notation.js";
export { numeralOf, numeralValue, readText, readWideText, shortNumeralValue } from "./parse.js";
export { type Numeral, LONGEST_TEXT, readNumeral } from "./scan.js";
export { shortestPlace, shortestText } from "./shortest.js";
export { readWritten } from "./written.js";
