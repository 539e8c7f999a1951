export * from "./arithmetic.js";
export * from "./bits.js";
export * from "./compare.js";
export * from "./fields.js";
export * from "./integers.js";
export * from "./number.js";
export * from "./remainder.js";
export { sumOfSquares } from "./sum-of-squares.js";
export { isFloat, type Wide as Value } from "./value.js";
