export * from "./algebraic.js";
export * from "./exponential.js";
export * from "./special.js";
export * from "./trigonometric.js";
