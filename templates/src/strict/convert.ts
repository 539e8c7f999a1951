// From what a constraint is given to a Float.
import { type Result, unwrap } from "@binade/constraints";
import { succeed } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { readValue, roundValue } from "../main/conversion/from.js";
import { parseAs } from "../main/text/parse.js";
import * as backend from "../shared/backend/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { BITS } from "../shared/format.js";
import * as tidy from "./tidy.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const fromNumber = backend.fromNumber;
const plusZero = tidy.plusZero;

/** The way without BigInt would add an eighth to the bundle of a format whose values are numbers. */
function convertOther(operation: string, value: Convertible): Float {
  return BITS > 64 ? roundValue(operation, value, "nearestEven") : backend.pack(unwrap(readValue(operation, value)));
}

/** `value`, rounded, with -0 as +0. Text that is no number is a failure, not an exception. */
export function convert(operation: string, value: Convertible): Result<Float> {
  if (typeof value === "number") return succeed(plusZero(fromNumber(value)));
  if (typeof value === "string") {
    const parsed = parseAs(operation, value);
    return parsed.ok ? succeed(plusZero(parsed.value)) : parsed;
  }
  return succeed(plusZero(backend.isFloat(value) ? backend.copy(value) : convertOther(operation, value)));
}

/** Whether `value`, which converts, is finite before it is rounded. */
export function isFiniteValue(value: Convertible): boolean {
  return exact.isFinite(unwrap(readValue("", value)));
}
