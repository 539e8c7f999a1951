// The module of the error and gamma functions.
import { operand, round } from "./core/operands";
import * as errors from "./erf";
import * as gammas from "./gamma";

export { SLOTS, unrounded } from "./core/operands";

export function erf(): bool {
  return round(errors.erf(operand(0)));
}

export function erfc(): bool {
  return round(errors.erfc(operand(0)));
}

export function gamma(): bool {
  return round(gammas.gamma(operand(0)));
}

/** It gives the sign of Γ in place of true. */
export function lnGamma(): i32 {
  const x = operand(0);
  if (!round(gammas.lnGamma(x))) return 0;
  return gammas.isGammaNegative(x) ? -1 : 1;
}
