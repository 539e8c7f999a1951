export * from "./decimal.js";
export { evaluate } from "./evaluate.js";
export { trueValue } from "./true-value.js";
