// Each function in doubles, before rounding, for any arguments of the format. A result within 2^±160 keeps the bound
// of rounding.ts. One beyond that, or one whose true value is zero or infinite, only has to round as the true value does.
export * from "./cbrt.js";
export * from "./erf.js";
export * from "./exponential.js";
export * from "./gamma.js";
export * from "./inverse-trigonometric.js";
export * from "./logarithm.js";
export * from "./power.js";
export * from "./trigonometric.js";
