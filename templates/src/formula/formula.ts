// What `formula` and `tryFormula` do for every kind of value.
import type { Result } from "@binade/constraints";
import { shorten, succeed, wrongType } from "@binade/constraints/internal";
import { Fault, parseFormula } from "@binade/formula-language";
import type { Kind } from "./kind.js";
import type { Operation } from "./plan.js";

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

/** The function of the parameters `names` that `body` spells, or the failure that `operation` reports. */
export function makeFormula(kind: Kind, operation: string, names: unknown, body: unknown): Result<Operation> {
  if (!Array.isArray(names)) throw wrongType(operation, "an array of the parameters' names", names);
  const parameters = Array.from(names, (name) => textArgument(operation, "a string for a parameter's name", name));
  const texts = typeof body === "string" ? body : entriesArgument(operation, body);

  const program = parseFormula(parameters, texts, kind.vocabulary);
  if (program instanceof Fault) return { ok: false, error: program.toFailure(operation) };

  const keys = typeof texts === "string" ? undefined : texts.map(([key]) => key);
  return succeed(kind.build(program, { admit: kind.admitting(parameters), keys }, parameters));
}
