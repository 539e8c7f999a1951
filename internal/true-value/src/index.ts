export { errorInUlps, markDigits, type UlpError } from "./errors.js";
export { type Entries, evaluate } from "./evaluate.js";
export { exactDecimal, type Marked, unmarked } from "./marks.js";
export { standIns } from "./stand-ins.js";
export { describe, type Statement } from "./statement.js";
export { type TrueValue, trueValue } from "./true-value.js";
