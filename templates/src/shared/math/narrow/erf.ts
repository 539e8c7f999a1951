import { exp } from "./exponential.js";
import { erfcSeries, erfSeries } from "./polynomials.js";

/** From here on erfc is under 67 u, so 1 is well within the bound of `erf`. */
const ERF_IS_ONE = 5.5;

/** From here on erfc is under 2^-178. */
const ERFC_IS_ZERO = 11;

/** erf x within 66 u, for |x| ≤ 1. */
function erfToOne(x: number): number {
  return x * erfSeries(x * x);
}

/** erfc x within 1300 u, for x ≥ 1. The series errs by 1024 u, and exp, since the square is exact, by 250 u. */
function erfcFromOne(x: number): number {
  if (x > ERFC_IS_ZERO) return 0;
  const inverse = 1 / (x + 3);
  return exp(-x * x) * inverse * erfcSeries((x - 3) * inverse);
}

/** erf x, within 270 u: from 1 up, erfc is under a fifth of it. */
export function erf(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < 1) return erfToOne(x);
  return Math.sign(x) * (magnitude > ERF_IS_ONE ? 1 : 1 - erfcFromOne(magnitude));
}

/** 1 - erf x. Below 1, the difference magnifies the error of erf by less than 6. */
export function erfc(x: number): number {
  return x < 1 ? 1 - erf(x) : erfcFromOne(x);
}
