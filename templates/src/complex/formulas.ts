import { type ComplexLike, type FormulaMaker, type FormulaTrier, unwrap } from "@binade/constraints";
import { shorten } from "@binade/constraints/internal";
import { templateFunction } from "../formula/calc.js";
import { makeFormula } from "../formula/formula.js";
import { generate } from "../formula/generate.js";
import { interpret } from "../formula/interpret.js";
import type { Kind } from "../formula/kind.js";
import { link } from "../formula/plan.js";
import { from } from "./create.js";
import { checked, type Complex, isComplex } from "./value.js";
import { MEANINGS, VOCABULARY } from "./vocabulary.js";

const COMPLEX_NUMBERS: Kind = {
  vocabulary: VOCABULARY,
  convert: (value) => from(value as ComplexLike),
  admitting: (parameters) => (value, index) =>
    isComplex(value) ? value : checked(`formula, for ${shorten(parameters[index])}`, value as Complex),
  build(program, boundary) {
    const plan = link(program, MEANINGS);
    return generate(plan, boundary) ?? interpret(plan, boundary);
  },
};

/**
 * The value of a complex formula that is written as a template. What is interpolated is a value, which `from` converts.
 *
 * @throws `FloatError` as `formula` and `from` do.
 * @example calc`${"1+2i"}^2 + sqrt(-4)`; // -3+6i
 */
export function calc(strings: TemplateStringsArray, ...values: ComplexLike[]): Complex {
  return templateFunction(COMPLEX_NUMBERS, strings)(...values) as Complex;
}

/**
 * Makes a function of complex parameters from the text of a formula, or from a record of texts. It knows this entry's
 * functions, the main entry's constants, `i`, `re(z)` and `im(z)`, and gives the bits of the calls that it spells.
 *
 * @throws `FloatError` of kind `Syntax`, with a `position`; or `Limit` past 100,000 characters or 256 levels.
 * @example formula(["z", "c"], "z^2 + c")(I, I); // -1+1i
 */
export const formula = ((parameters: unknown, body: unknown) =>
  unwrap(makeFormula(COMPLEX_NUMBERS, "formula", parameters, body))) as FormulaMaker<Complex>;

/**
 * {@link formula}, with a `Result` for text that is no formula.
 * @example tryFormula(["z"], "z < 1 ? z : 1"); // { ok: false, error: { kind: "Syntax", position: 2, … } }
 */
export const tryFormula = ((parameters: unknown, body: unknown) =>
  makeFormula(COMPLEX_NUMBERS, "tryFormula", parameters, body)) as FormulaTrier<Complex>;
