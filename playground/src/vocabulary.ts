// The names that a formula can use. Each is an export of every precision.

export const CONSTANTS = [
  ...(["PI", "TAU", "E"] as const),
  ...(["EPSILON", "MIN", "MAX", "MIN_POSITIVE", "MIN_POSITIVE_SUBNORMAL", "MAX_SAFE_INTEGER"] as const),
];

const UNARY = [
  ...(["neg", "abs", "recip", "square", "sqrt", "cbrt", "floor", "ceil", "trunc", "round"] as const),
  ...(["exp", "exp2", "expm1", "ln", "ln1p", "log2", "log10", "erf", "erfc", "gamma"] as const),
  ...(["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const),
  ...(["toDegrees", "toRadians", "nextUp", "nextDown", "ulp"] as const),
];
const BINARY = ["add", "sub", "mul", "div", "rem", "pow", "log", "hypot", "atan2", "min", "max"] as const;
const TERNARY = ["mulAdd"] as const;

export const FUNCTIONS = [...UNARY, ...BINARY, ...TERNARY];

export type ConstantName = (typeof CONSTANTS)[number];
export type FunctionName = (typeof FUNCTIONS)[number];

/** How many operands a function takes. */
export function arity(name: FunctionName): number {
  return 1 + [UNARY, BINARY, TERNARY].findIndex((names) => names.some((other) => other === name));
}

/** The one of `names` that `word` spells, in any letter case. */
export function lookUp<Name extends string>(names: readonly Name[], word: string): Name | undefined {
  return names.find((name) => name.toLowerCase() === word.toLowerCase());
}
