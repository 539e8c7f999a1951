// The names that a formula can use. Each is an export of every precision.
import { MATH } from "../../codegen/catalogue/index.js";
import { POWER } from "../../codegen/catalogue/operation.js";

export const CONSTANTS = [
  ...(["PI", "TAU", "E"] as const),
  ...(["EPSILON", "MIN", "MAX", "MIN_POSITIVE", "MIN_POSITIVE_SUBNORMAL", "MAX_SAFE_INTEGER"] as const),
];

const UNARY = ["neg", "abs", "recip", "square", "sqrt", "floor", "ceil", "trunc", "round", "nextUp", "nextDown", "ulp"];
const BINARY = ["add", "sub", "mul", "div", "rem", "min", "max"];
const FLOATS_TO_FLOAT = MATH.filter(
  ({ operands, second }) => !second && operands.every(({ domain }) => domain !== POWER),
);

const ARITIES = new Map([
  ...UNARY.map((name) => [name, 1] as const),
  ...BINARY.map((name) => [name, 2] as const),
  ["mulAdd", 3],
  ...FLOATS_TO_FLOAT.map(({ name, operands }) => [name, operands.length] as const),
]);

export const FUNCTIONS = [...ARITIES.keys()];

export type ConstantName = (typeof CONSTANTS)[number];

/** How many operands one of the `FUNCTIONS` takes. */
export function arity(name: string): number {
  return ARITIES.get(name) ?? 0;
}

/** The one of `names` that `word` spells, in any letter case. */
export function lookUp<Name extends string>(names: readonly Name[], word: string): Name | undefined {
  return names.find((name) => name.toLowerCase() === word.toLowerCase());
}
