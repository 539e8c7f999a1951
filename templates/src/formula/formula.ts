import { type FormulaMaker, type FormulaOf, type FormulaTrier, type Result, unwrap } from "@binade/constraints";
import { shorten, succeed, wrongType } from "@binade/constraints/internal";
import { Fault, parseFormula } from "@binade/formula-language";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { ZERO } from "../shared/limits.js";
import { compile } from "./compile.js";
import { origins } from "./origins.js";
import { type Boundary, link, type Operation } from "./plan.js";

/**
 * A function that `formula` made from one text, which `apply` takes.
 * @example const distance: Formula<[Float, Float]> = formula(["x", "y"], "sqrt(x^2 + y^2)");
 */
export type Formula<Operands extends readonly Float[] = Float[]> = FormulaOf<Float, Operands>;

const isFloat = backend.isFloat;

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

function textArgument(operation: string, expected: string, value: unknown): string {
  if (typeof value !== "string") throw wrongType(operation, expected, value);
  return value;
}

function entriesArgument(operation: string, body: unknown): [key: string, text: string][] {
  if (Object.prototype.toString.call(body) !== "[object Object]") {
    throw wrongType(operation, "a string, or a plain object of strings, after the parameters", body);
  }
  return Object.entries(body as object).map(([key, text]) => [
    key,
    textArgument(operation, `a string for the entry ${shorten(key)}`, text),
  ]);
}

function make(operation: string, names: unknown, body: unknown): Result<Operation> {
  if (!Array.isArray(names)) throw wrongType(operation, "an array of the parameters' names", names);
  const parameters = Array.from(names, (name) => textArgument(operation, "a string for a parameter's name", name));
  const texts = typeof body === "string" ? body : entriesArgument(operation, body);

  const program = parseFormula(parameters, texts);
  if (program instanceof Fault) return { ok: false, error: program.toFailure(operation) };

  const keys = typeof texts === "string" ? undefined : texts.map(([key]) => key);
  const plan = link(program);
  const made = compile(plan, { admit: admitting(parameters), keys });
  origins.set(made, { parameters, plan, isRecord: keys !== undefined });
  return succeed(made);
}

/**
 * Makes a function of the named parameters from the text of a formula, or from a record of texts. It gives the bits of
 * the nested calls that the text spells: each operation rounds once, and each numeral is read by `parse`.
 *
 * @throws `FloatError` of kind `Syntax`, with a `position`; or `Limit` past 100,000 characters or 256 levels.
 * @example formula(["x", "y"], "sqrt(x^2 + y^2)")(from(3), from(4)); // 5
 */
export const formula = ((parameters: unknown, body: unknown) =>
  unwrap(make("formula", parameters, body))) as FormulaMaker<Float>;

/**
 * {@link formula}, with a `Result` for text that is no formula.
 * @example tryFormula(["x"], "x +"); // { ok: false, error: { kind: "Syntax", position: 3, … } }
 */
export const tryFormula = ((parameters: unknown, body: unknown) =>
  make("tryFormula", parameters, body)) as FormulaTrier<Float>;
