// The names that a formula can use. test/formula-types.test.ts holds them against the types of the main entry.
import { CONSTANTS } from "./constants.js";
import { CATALOGUE } from "./index.js";
import { type Operation, POWER } from "./operation.js";

/** A function of the main entry, as a formula calls it. */
export interface Signature {
  readonly name: string;
  readonly operands: readonly ("float" | "integer")[];
  readonly gives: "float" | "condition";
  /** Set if the function gives a sign beside its value, which a formula drops. */
  readonly withSign?: boolean;
}

/** What `./strict` leaves out, and so has no entry in the catalogue: it steps through a format, or is not finite. */
const UNCONSTRAINED: Signature[] = [
  { name: "ulp", operands: ["float"], gives: "float" },
  { name: "nextUp", operands: ["float"], gives: "float" },
  { name: "nextDown", operands: ["float"], gives: "float" },
  { name: "nextAfter", operands: ["float", "float"], gives: "float" },
  { name: "ldexp", operands: ["float", "integer"], gives: "float" },
];
const UNCONSTRAINED_CONSTANTS = ["NEG_ZERO", "INFINITY", "NEG_INFINITY", "NAN"];
const CLASSES = "NaN Infinite Finite Zero SignNegative SignPositive Normal Subnormal Special Integer".split(" ");

const givesOneFloat = ({ iterable, second }: Operation): boolean => !iterable && typeof second !== "object";

function signatureOf({ name, operands, second }: Operation): Signature {
  const kinds = operands.map(({ domain }) => (domain === POWER ? "integer" : "float"));
  return { name, operands: kinds, gives: "float", withSign: second !== undefined };
}

/** Every function that a formula can call. */
export const FORMULA_FUNCTIONS: readonly Signature[] = [
  ...CATALOGUE.filter(givesOneFloat).map(signatureOf),
  ...UNCONSTRAINED,
  ...CLASSES.map((name): Signature => ({ name: `is${name}`, operands: ["float"], gives: "condition" })),
];

/** Every constant that a formula can name. */
export const FORMULA_CONSTANTS: readonly string[] = [...CONSTANTS.map(({ name }) => name), ...UNCONSTRAINED_CONSTANTS];
