import { NO_POLE, type Operation, unary } from "./operation.js";
import { odd, row } from "./rules.js";

// Below -1, gamma passes through 1 so steeply that no format has a value for which it rounds to 1. A slow test checks.
const gamma = row("<1|>1   none   <-1   none   >=1   1   >0");
const lnGamma = row("<0|>0   none   >1   none   >0   0   >-1");

/** The error and gamma functions. */
export const SPECIAL: Operation[] = [
  unary("erf", "The error function of `x`", odd(row("0   (0,1)   (0,1)   (0,1]"))),
  unary("erfc", "`1 - erf(x)`, rounded once", row(">1   >1   >=1   1   (0,1]   (0,1)   [0,1)")),
  unary("gamma", "The gamma function of `x`", gamma, NO_POLE),
  { ...unary("lnGamma", "`ln(|gamma(x)|)`, and the sign of `gamma(x)`", lnGamma, NO_POLE), second: "1 | -1" },
];
