// Checks of the arguments that steer a call. A bad one is a fault of the program, so even `try…` functions throw.
import { describe, wrongType } from "./describe.js";
import { FloatError } from "./error.js";

/** The error for an argument called `name` that has the right type, but breaks `rule`. */
export function badArgument(operation: string, name: string, value: unknown, rule: string): FloatError {
  return new FloatError("OutOfRange", value, `${operation}: ${name} must be ${rule}, not ${describe(value)}`);
}

/** Throws unless `value` is one of `choices`. */
export function checkChoice(operation: string, name: string, value: unknown, choices: readonly string[]): void {
  if (typeof value !== "string") throw wrongType(operation, `a string for ${name}`, value);
  if (!choices.includes(value)) throw badArgument(operation, name, value, `one of ${choices.map(describe).join(", ")}`);
}

/** Throws unless `options` is an object with no keys but `names`, so that a misspelt option is never ignored. */
export function checkOptions(operation: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw wrongType(operation, `an object of options { ${names.join(", ")} }`, options);
  }
  for (const key in options) checkChoice(operation, "an option", key, names);
}

/** Throws unless `count` is an integer from `least` to `limit`. Above that, the error's kind is `Limit`. */
export function checkCount(operation: string, name: string, count: unknown, least: number, limit: number): void {
  if (typeof count !== "number") throw wrongType(operation, `a number for ${name}`, count);
  if (count > limit) throw new FloatError("Limit", count, `${operation}: ${name} is limited to ${limit}, not ${count}`);
  if (!Number.isInteger(count) || count < least) {
    throw badArgument(operation, name, count, `an integer from ${least} to ${limit}`);
  }
}
