// The catalogue: one declaration for each operation of ./strict. test/strict-tables.test.ts holds its result types
// against the running code of every precision, both ways.
import { ARITHMETIC } from "./arithmetic.js";
import { INTEGERS } from "./integers.js";
import type { Operation } from "./operation.js";
import { POWERS_AND_LOGARITHMS } from "./powers.js";
import { SIGN } from "./sign.js";
import { SPECIAL } from "./special.js";
import { TRIGONOMETRY } from "./trigonometry.js";

/** Every operation of `./strict`. */
export const CATALOGUE: readonly Operation[] = [
  ...ARITHMETIC,
  ...SIGN,
  ...INTEGERS,
  ...POWERS_AND_LOGARITHMS,
  ...TRIGONOMETRY,
  ...SPECIAL,
];
