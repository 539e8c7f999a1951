// The math functions on the working form. Each returns the true value rounded once into `format`, by its rounding, for
// arguments of any length and exponent. Special values are as in IEEE 754-2019 section 9.2.
export * from "./erf.js";
export * from "./exponential.js";
export * from "./gamma.js";
export * from "./half-turns.js";
export * from "./hyperbolic.js";
export * from "./inverse-trigonometric.js";
export * from "./logarithm.js";
export * from "./power.js";
export type { Target } from "./refine.js";
export * from "./trigonometric.js";
