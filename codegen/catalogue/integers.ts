import { type Operation, unary } from "./operation.js";
import { odd, row } from "./rules.js";
import { STEPS } from "./shape.js";

const toNearest = odd(row("0   0|1   1   >=1"));

const ROUNDINGS: Operation[] = [
  unary("floor", "`x` rounded down", row("<-1   -1   -1   0   0   1   >=1")),
  unary("ceil", "`x` rounded up", row("<=-1   -1   0   0   1   1   >1")),
  unary("trunc", "`x` rounded towards zero", odd(row("0   0   1   >=1"))),
  unary("round", "The nearest integer, with halves away from zero", toNearest),
  unary("roundTiesEven", "The nearest integer, with halves to the even one", toNearest),
].map((operation) => ({ ...operation, shape: STEPS }));

/** The group of integers. */
export const INTEGERS: Operation[] = [
  ...ROUNDINGS,
  unary("fract", "`x - trunc(x)`", odd(row("0   (0,1)   0   [0,1)"))),
].map((operation) => ({ ...operation, selfChecking: true }));
