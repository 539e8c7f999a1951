export * from "./arithmetic.js";
export * from "./bits.js";
export { rem, sumOfSquares } from "./by-exact.js";
export * from "./compare.js";
export * from "./fields.js";
export * from "./integers.js";
export * from "./number.js";
export { isFloat, type Wide as Value } from "./value.js";
