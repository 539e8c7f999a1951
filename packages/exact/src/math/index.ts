// The math functions on the working form. Each returns the true value rounded once into `format`, to nearest with ties
// to even, for arguments of any length and exponent. Special values are as in IEEE 754-2019 section 9.2.
export { erf, erfc } from "./erf.js";
export { exp, exp2, expm1 } from "./exponential.js";
export { gamma, lnGamma } from "./gamma.js";
export { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic.js";
export { acos, asin, atan, atan2 } from "./inverse-trigonometric.js";
export { ln, ln1p, log, log10, log2 } from "./logarithm.js";
export { cbrt, hypot, pow, powi } from "./power.js";
export { cos, pi, sin, tan, toDegrees, toRadians } from "./trigonometric.js";
