import { type Failure, type Result, type StrictConstraint, unwrap } from "@binade/constraints";
import { type Definition, demandOf, describe, fail, shorten } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import { checked } from "../main/conversion/checked.js";
import type { Convertible, Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { convert, isFiniteValue } from "./convert.js";
import type { Extent } from "./extent.js";
import { kindOf } from "./failure.js";
import { roundedJudge } from "./judge.js";
import { show } from "./show.js";
import * as tidy from "./tidy.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const fromNumber = backend.fromNumber;
const plusZero = tidy.plusZero;

/** `value` as a message shows it, with what it became if that reads otherwise. */
function showConverted(value: unknown, rounded: Float): string {
  const text = show(rounded);
  const isSame = value === rounded || typeof value === "object" || describe(value).replace(/"|n$/g, "") === text;
  return isSame ? text : `${describe(value)} (${text} in ${NAME})`;
}

/** A failure as a form would put it. It names the format if a wider one could have taken the value. */
function issueOf({ kind, value, rule }: Failure): string {
  const isTooNarrow = kind === "Inexact" || (rule?.finite && isFiniteValue(value as Convertible));
  return isTooNarrow ? `${demandOf(rule)} that ${NAME} can hold` : demandOf(rule);
}

/** The constraint that `definition` describes, whose values in this format lie in `extent`. */
export function strictConstraint<T>(
  definition: Definition,
  extent: Extent,
  judgeOf = roundedJudge,
): StrictConstraint<Float, T> {
  const name = shorten(definition.name);
  const { holds, breach, nearest } = judgeOf(definition, extent);

  function violation(operation: string, value: Convertible, x: Float): Result<never> {
    const { rule, kind = kindOf(x) } = breach(x, value);
    return fail(kind, value, `${operation}: ${showConverted(value, x)} is not ${name} (${definition.rule})`, rule);
  }

  function check(method: string, value: Convertible): Result<Float> {
    const operation = `${name}.${method}`;
    const converted = convert(operation, value);
    return !converted.ok || holds(converted.value, value) ? converted : violation(operation, value, converted.value);
  }

  return {
    name: definition.name,
    "~definition": definition,
    MIN: extent.low,
    MAX: extent.high,

    from(value: Convertible): Float {
      if (typeof value === "number") {
        const x = fromNumber(value);
        if (holds(x, value)) return plusZero(x);
      }
      return unwrap(check("from", value));
    },

    tryFrom: (value: Convertible) => check("tryFrom", value),

    checkedFrom(value: Convertible): Float | undefined {
      const converted = convert(`${name}.checkedFrom`, value);
      return converted.ok && holds(converted.value, value) ? converted.value : undefined;
    },

    clamp(value: Convertible): Float {
      const operation = `${name}.clamp`;
      const x = unwrap(convert(operation, value));
      return backend.isNaN(x) ? unwrap(violation(operation, value, x)) : nearest(x, value);
    },

    unchecked: (value: Convertible) => unwrap(convert(`${name}.unchecked`, value)),

    is(value: unknown): boolean {
      try {
        return backend.isFloat(value) && holds(value, value);
      } catch {
        // Reading a field ran a getter or a proxy's trap, and that threw.
        return false;
      }
    },

    assert(x: Float): void {
      const operation = `${name}.assert`;
      if (!holds(checked(operation, x), x)) unwrap(violation(operation, x, x));
    },

    "~standard": {
      version: 1,
      vendor: "binade",
      validate(value: Convertible) {
        try {
          const result = check("validate", value);
          return result.ok ? { value: result.value } : { issues: [{ message: issueOf(result.error) }] };
        } catch {
          return { issues: [{ message: demandOf() }] };
        }
      },
    },
  } as unknown as StrictConstraint<Float, T>;
}
