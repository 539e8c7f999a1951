import {
  type AnyFloat,
  type FloatLike,
  type FormulaMaker,
  type FormulaTrier,
  type IntervalOf,
  unwrap,
} from "@binade/constraints";
import { shorten } from "@binade/constraints/internal";
import { templateFunction } from "../../formula/calc.js";
import { makeFormula } from "../../formula/formula.js";
import { generate } from "../../formula/generate.js";
import { interpret } from "../../formula/interpret.js";
import type { Kind } from "../../formula/kind.js";
import { link } from "../../formula/plan.js";
import { from } from "../create.js";
import { type Interval, isInterval, operand } from "../interval.js";
import { withBothBranches } from "./conditions.js";
import { MEANINGS, VOCABULARY } from "./vocabulary.js";

const INTERVALS: Kind = {
  vocabulary: VOCABULARY,
  convert: (value) => (isInterval(value) ? operand("calc", value) : from(value as FloatLike)),
  admitting(parameters) {
    const operations = parameters.map((name) => `formula, for ${shorten(name)}`);
    return (value, index) => operand(operations[index], value as Interval);
  },
  build(program, boundary) {
    const plan = withBothBranches(link(program, MEANINGS));
    return generate(plan, boundary) ?? interpret(plan, boundary);
  },
};

/**
 * An interval that holds the true value of a formula which is written as a template. Its numerals are enclosed, and so is
 * what is interpolated, by `from`. Each call site is parsed once.
 *
 * @throws `FloatError` as `formula` and `from` do.
 * @example calc`${between(-1, 2)}^2 + 0.5`; // [0.5, 4.5]
 */
export function calc(strings: TemplateStringsArray, ...values: (FloatLike | IntervalOf<AnyFloat>)[]): Interval {
  return templateFunction(INTERVALS, strings)(...values) as Interval;
}

/**
 * Makes a function of intervals from the text of a formula, or from a record of texts. Where a condition holds at some
 * points only, a choice gives the hull of both branches, which is `"def"` at best.
 *
 * @throws `FloatError` of kind `Syntax`, with a `position`; or `Limit` past 100,000 characters or 256 levels.
 * @example formula(["x"], "x < 0 ? -1 : 1")(between(-2, 2)); // [-1, 1]_def
 */
export const formula = ((parameters: unknown, body: unknown) =>
  unwrap(makeFormula(INTERVALS, "formula", parameters, body))) as FormulaMaker<Interval>;

/**
 * {@link formula}, with a `Result` for text that is no formula.
 * @example tryFormula(["x"], "x +"); // { ok: false, error: { kind: "Syntax", position: 3, … } }
 */
export const tryFormula = ((parameters: unknown, body: unknown) =>
  makeFormula(INTERVALS, "tryFormula", parameters, body)) as FormulaTrier<Interval>;
