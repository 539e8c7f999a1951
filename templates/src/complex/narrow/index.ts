export * from "../native/arithmetic.js";
export * from "../native/functions.js";
export * from "../native/inverses.js";
