// The names of a complex formula, and what they mean. Every value is complex.
import type { Signature, Vocabulary } from "@binade/formula-language";
import type { Meanings } from "../formula/plan.js";
import { parse } from "../main/text/parse.js";
import * as real from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAN, TWO, ZERO } from "../shared/limits.js";
import * as arithmetic from "./arithmetic.js";
import * as conditions from "./classify.js";
import { REAL_CONSTANTS } from "./constants.js";
import { complex, I } from "./create.js";
import * as math from "./math.js";
import { abs, arg, fromPolar, squaredAbs } from "./polar.js";
import type { Complex } from "./value.js";

const lifted = (re: Float): Complex => ({ re, im: ZERO });

/** An operand that must be real. Any other counts as NaN. */
const lowered = ({ re, im }: Complex): Float => (real.isZero(im) ? re : NAN);

const FUNCTIONS = {
  ...arithmetic,
  ...math,
  ...conditions,
  scale: (z: Complex, x: Complex) => arithmetic.scale(z, lowered(x)),
  complex: (re: Complex, im: Complex) => complex(lowered(re), lowered(im)),
  fromPolar: (r: Complex, angle: Complex) => fromPolar(lowered(r), lowered(angle)),
  abs: (z: Complex) => lifted(abs(z)),
  arg: (z: Complex) => lifted(arg(z)),
  squaredAbs: (z: Complex) => lifted(squaredAbs(z)),
  re: (z: Complex) => lifted(z.re),
  im: (z: Complex) => lifted(z.im),
};

const CONSTANTS = {
  ...Object.fromEntries(Object.entries(REAL_CONSTANTS).map(([name, x]) => [name, Object.freeze(lifted(x))])),
  i: I,
};

function signatureOf(name: string, count: number): Signature {
  const operands = name === "powi" ? (["float", "integer"] as const) : Array<"float">(count).fill("float");
  return { operands, gives: name in conditions ? "condition" : "float" };
}

/** What the parser knows. */
export const VOCABULARY: Vocabulary = {
  constants: Object.keys(CONSTANTS),
  functions: new Map(Object.entries(FUNCTIONS).map(([name, run]) => [name, signatureOf(name, run.length)])),
  objection(text) {
    if (text === "%") return "Complex numbers have no remainder";
    return /^[<>]=?$/.test(text) ? "Complex numbers have no order: only == and != compare them" : undefined;
  },
};

/** What a program runs. A numeral may be the result of every call, so it is frozen. */
export const MEANINGS: Meanings<Complex> = {
  numeral: (text) => Object.freeze(lifted(parse(text))),
  constants: CONSTANTS,
  functions: { ...FUNCTIONS, not: (condition: boolean) => !condition },
  // -4 stays above the cuts on the real axis.
  signed: (z) => Object.freeze(real.isZero(z.im) ? lifted(real.neg(z.re)) : arithmetic.neg(z)),
  squaring: { isTwo: (w) => real.eq(lowered(w), TWO), call: (z) => ({ name: "square", operands: [z] }) },
};
