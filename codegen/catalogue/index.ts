// The catalogue: one declaration for each operation. test/strict-tables.test.ts holds its result types
// against the running code of every precision, both ways.
import { ARITHMETIC } from "./arithmetic.js";
import { INTEGERS } from "./integers.js";
import type { MathFunction, Operation } from "./operation.js";
import { POWERS_AND_LOGARITHMS } from "./powers.js";
import { SIGN } from "./sign.js";
import { SPECIAL } from "./special.js";
import { TRIGONOMETRY } from "./trigonometry.js";

/** Every math function. */
export const MATH: readonly MathFunction[] = [...POWERS_AND_LOGARITHMS, ...TRIGONOMETRY, ...SPECIAL];

/** Every operation of `./strict`. */
export const CATALOGUE: readonly Operation[] = [...ARITHMETIC, ...SIGN, ...INTEGERS, ...MATH];
