// The math of binary64, in double-double arithmetic with a rounding test. See docs/internals/double-math.md.
export { erf, erfc } from "./erf.js";
export { exp, exp2, expm1 } from "./exponential.js";
export { gamma, lnGamma } from "./gamma.js";
export { cosh, sinh, tanh } from "./hyperbolic.js";
export { acosh, asinh, atanh } from "./inverse-hyperbolic.js";
export { acos, asin, atan, atan2 } from "./inverse-trigonometric.js";
export { ln, ln1p, log, log10, log2 } from "./logarithm.js";
export { pow, pow as powi } from "./power.js";
export { toDegrees, toRadians } from "./proportional.js";
export { cbrt, hypot } from "./roots.js";
export { cos, sin, sinCos, tan } from "./trigonometric.js";
