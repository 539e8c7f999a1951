import { type MathFunction, NO_POLE, operand } from "./operation.js";
import { odd, row } from "./rules.js";
import { FALLING, RISING } from "./shape.js";

// Below -1, gamma passes through 1 so steeply that no format has a value for which it rounds to 1. A slow test checks.
const gamma = row("<1|>1   none   <-1   none   >=1   1   >0");
const lnGamma = row("<0|>0   none   >1   none   >0   0   >-1");

const bottom = [1.4616, 1.4617] as const;

/** The error and gamma functions. */
export const SPECIAL: MathFunction[] = [
  {
    name: "erf",
    summary: "The error function of `x`",
    example: "erf(1) ≈ 0.84",
    operands: [operand("x")],
    shape: RISING,
    result: odd(row("0   (0,1)   (0,1)   (0,1]")),
  },
  {
    name: "erfc",
    summary: "`1 - erf(x)`, with no cancellation for large `x`",
    example: "erfc(1) ≈ 0.157",
    operands: [operand("x")],
    shape: FALLING,
    result: row(">1   >1   >=1   1   (0,1]   (0,1)   [0,1)"),
  },
  {
    name: "gamma",
    summary: "The gamma function of `x`, which is `(x - 1)!` at the positive integers",
    note: "It is NaN at the negative integers.",
    example: "gamma(5) = 24",
    operands: [operand("x", NO_POLE)],
    shape: { kind: "gamma", bottom, isLogarithm: false },
    result: gamma,
  },
  {
    name: "lnGamma",
    summary: "`ln(|gamma(x)|)`, which overflows far later than `gamma` does, and the sign of `gamma(x)`",
    note: "Where `gamma(x)` has no sign, that is 1.",
    example: "lnGamma(1) = [0, 1]",
    operands: [operand("x", NO_POLE)],
    shape: { kind: "gamma", bottom, isLogarithm: true },
    result: lnGamma,
    second: "1 | -1",
  },
];
