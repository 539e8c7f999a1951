// Formulas of Floats.
import { type FloatLike, type FormulaMaker, type FormulaOf, type FormulaTrier, unwrap } from "@binade/constraints";
import { shorten, wrongType } from "@binade/constraints/internal";
import { FLOAT_VOCABULARY } from "@binade/formula-language";
import * as conversion from "../main/conversion/index.js";
import { parse } from "../main/text/index.js";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { TWO, ZERO } from "../shared/limits.js";
import * as templates from "./calc.js";
import { compile } from "./compile.js";
import { makeFormula } from "./formula.js";
import type { Kind } from "./kind.js";
import { origins } from "./origins.js";
import { type Boundary, link, type Meanings } from "./plan.js";
import { CONSTANTS, FUNCTIONS } from "./vocabulary.js";

/**
 * A function that `formula` made from one text, which `apply` takes.
 * @example const distance: Formula<[Float, Float]> = formula(["x", "y"], "sqrt(x^2 + y^2)");
 */
export type Formula<Operands extends readonly Float[] = Float[]> = FormulaOf<Float, Operands>;

// V8 folds private constants into optimised code, but not imports.
const from = conversion.from as (value: unknown) => Float;
const isFloat = backend.isFloat;
const templateFunction = templates.templateFunction;

/**
 * Where a Float is a number, an argument acts as its number, as in the functions that a formula calls. Any test there
 * would make V8 box each double that a loop passes, and double the time of a call.
 */
function admitting(parameters: readonly string[]): Boundary["admit"] {
  if (typeof ZERO === "number") return backend.toNumber as unknown as Boundary["admit"];
  function refuse(value: unknown, index: number): never {
    throw wrongType("formula", `a Float of ${NAME}, which from() makes, for ${shorten(parameters[index])}`, value);
  }
  return (value, index) => (isFloat(value) ? value : refuse(value, index));
}

const MEANINGS: Meanings<Float> = {
  numeral: parse,
  constants: CONSTANTS,
  functions: FUNCTIONS,
  // Each is the exact square rounded once, and they agree on the zeros, the infinities and NaN.
  squaring: { isTwo: (exponent) => backend.eq(exponent, TWO), call: (x) => ({ name: "mul", operands: [x, x] }) },
};

const FLOATS: Kind = {
  vocabulary: FLOAT_VOCABULARY,
  // `from` would copy a wide Float.
  convert: typeof ZERO === "number" ? from : (value) => (isFloat(value) ? value : from(value)),
  admitting,
  build(program, boundary, parameters) {
    const plan = link(program, MEANINGS);
    const made = compile(plan, boundary);
    if (parameters !== undefined) origins.set(made, { parameters, plan, isRecord: boundary.keys !== undefined });
    return made;
  },
};

/**
 * The value of a formula that is written as a template. What is interpolated is a value, which `from` converts, and
 * never formula text. Each call site is parsed once.
 *
 * @throws `FloatError` as `formula` and `from` do.
 * @example calc`${TWO} * ${3}^2 / 4 + 0.5`; // 5
 */
export function calc(strings: TemplateStringsArray, ...values: FloatLike[]): Float {
  return templateFunction(FLOATS, strings)(...values) as Float;
}

/**
 * Makes a function of the named parameters from the text of a formula, or from a record of texts. It gives the bits of
 * the nested calls that the text spells: each operation rounds once, and each numeral is read by `parse`.
 *
 * @throws `FloatError` of kind `Syntax`, with a `position`; or `Limit` past 100,000 characters or 256 levels.
 * @example formula(["x", "y"], "sqrt(x^2 + y^2)")(from(3), from(4)); // 5
 */
export const formula = ((parameters: unknown, body: unknown) =>
  unwrap(makeFormula(FLOATS, "formula", parameters, body))) as FormulaMaker<Float>;

/**
 * {@link formula}, with a `Result` for text that is no formula.
 * @example tryFormula(["x"], "x +"); // { ok: false, error: { kind: "Syntax", position: 3, … } }
 */
export const tryFormula = ((parameters: unknown, body: unknown) =>
  makeFormula(FLOATS, "tryFormula", parameters, body)) as FormulaTrier<Float>;
