import { type FloatLike, type Result, type StrictConstraint, unwrap } from "@binade/constraints";
import { type Definition, describe, fail, succeed } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import { checked } from "../main/conversion/checked.js";
import { from, readValue } from "../main/conversion/from.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { ZERO } from "../shared/limits.js";
import { parseAs } from "../main/text/parse.js";
import type { Extent } from "./extent.js";
import { kindOf } from "./failure.js";
import { testOf } from "./membership.js";
import { show } from "./show.js";
import * as tidy from "./tidy.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const fromNumber = backend.fromNumber;
const plusZero = tidy.plusZero;

/** `value`, rounded, with -0 as +0. Text that is no number is a failure, not an exception. */
function convert(operation: string, value: FloatLike): Result<Float> {
  if (typeof value === "string") {
    const parsed = parseAs(operation, value);
    return parsed.ok ? succeed(plusZero(parsed.value)) : parsed;
  }
  const isQuick = typeof value === "number" || backend.isFloat(value);
  return succeed(plusZero(isQuick ? from(value) : backend.pack(unwrap(readValue(operation, value)))));
}

/** `value` as a message shows it, with what it became if that reads otherwise. */
function showConverted(value: unknown, rounded: Float): string {
  const text = show(rounded);
  const isSame = value === rounded || typeof value === "object" || describe(value).replace(/"|n$/g, "") === text;
  return isSame ? text : `${describe(value)} (${text} in ${NAME})`;
}

/** The value inside `extent` that is nearest to `x`. Zero counts as positive. */
function nearest({ low, high, least }: Extent, x: Float): Float {
  if (backend.lt(x, low)) return low;
  if (backend.lt(high, x)) return high;
  if (backend.le(least, backend.abs(x))) return x;
  return backend.lt(x, ZERO) ? backend.neg(least) : least;
}

/** The constraint that `definition` describes, whose values in this format are `extent`. */
export function strictConstraint<T>(definition: Definition, extent: Extent): StrictConstraint<Float, T> {
  const { name, rule } = definition;
  const holds = testOf(extent);

  function violation(operation: string, value: unknown, x: Float): Result<never> {
    return fail(kindOf(x), value, `${operation}: ${showConverted(value, x)} is not ${name} (${rule})`);
  }

  function check(method: string, value: FloatLike): Result<Float> {
    const operation = `${name}.${method}`;
    const converted = convert(operation, value);
    return !converted.ok || holds(converted.value) ? converted : violation(operation, value, converted.value);
  }

  return {
    name,
    "~definition": definition,
    MIN: extent.low,
    MAX: extent.high,

    from(value: FloatLike): Float {
      if (typeof value === "number") {
        const x = fromNumber(value);
        if (holds(x)) return plusZero(x);
      }
      return unwrap(check("from", value));
    },

    tryFrom: (value: FloatLike) => check("tryFrom", value),

    checkedFrom(value: FloatLike): Float | undefined {
      const converted = convert(`${name}.checkedFrom`, value);
      return converted.ok && holds(converted.value) ? converted.value : undefined;
    },

    clamp(value: FloatLike): Float {
      const operation = `${name}.clamp`;
      const x = unwrap(convert(operation, value));
      return backend.isNaN(x) ? unwrap(violation(operation, value, x)) : nearest(extent, x);
    },

    unchecked: (value: FloatLike) => unwrap(convert(`${name}.unchecked`, value)),

    is(value: unknown): boolean {
      try {
        return backend.isFloat(value) && holds(value);
      } catch {
        // Reading a field ran a getter or a proxy's trap, and that threw.
        return false;
      }
    },

    assert(x: Float): void {
      const operation = `${name}.assert`;
      if (!holds(checked(operation, x))) unwrap(violation(operation, x, x));
    },

    "~standard": {
      version: 1,
      vendor: "binade",
      validate(value: FloatLike) {
        try {
          const result = check("validate", value);
          return result.ok ? { value: result.value } : { issues: [{ message: result.error.message }] };
        } catch {
          return { issues: [{ message: `${name}.validate: expected a number or its text, got ${describe(value)}` }] };
        }
      },
    },
  } as unknown as StrictConstraint<Float, T>;
}
