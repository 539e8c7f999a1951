import { type Operation, unary } from "./operation.js";
import { odd, row, type Rule } from "./rules.js";
import type { Jumps } from "./shape.js";

const toNearest = odd(row("0   0|1   1   >=1"));

function rounding(name: string, summary: string, jumps: Jumps, result: Rule): Operation {
  return { ...unary(name, summary, result), shape: { kind: "steps", jumps } };
}

/** The group of integers. */
export const INTEGERS: Operation[] = [
  rounding("floor", "`x` rounded down", "integers", row("<-1   -1   -1   0   0   1   >=1")),
  rounding("ceil", "`x` rounded up", "integers", row("<=-1   -1   0   0   1   1   >1")),
  rounding("trunc", "`x` rounded towards zero", "nonZeroIntegers", odd(row("0   0   1   >=1"))),
  rounding("round", "The nearest integer, with halves away from zero", "halves", toNearest),
  rounding("roundTiesEven", "The nearest integer, with halves to the even one", "halves", toNearest),
  unary("fract", "`x - trunc(x)`", odd(row("0   (0,1)   0   [0,1)"))),
].map((operation) => ({ ...operation, selfChecking: true }));
