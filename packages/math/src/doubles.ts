// The functions of f64 under the types that they have at run time, where its Float is a number.
import * as f64 from "@binade/f64";

type OnNumbers<Api> = {
  [Name in keyof Api]: Api[Name] extends (...operands: infer Operands) => f64.Float
    ? (...operands: { [Index in keyof Operands]: number }) => number
    : never;
};

export const {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  ln,
  ln1p,
  log10,
  log2,
  pow,
  sin,
  sinh,
  tan,
  tanh,
} = f64 as unknown as OnNumbers<typeof f64>;
