// The three forms of an operation that takes an iterable, which is read only once.
import { type Result, unwrap } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { checked } from "../main/conversion/checked.js";
import type { Float } from "../shared/float.js";
import { finite, finiteOperand } from "./failure.js";
import { isGiven, type Maybe } from "./operands.js";

type Compute = (values: Iterable<Float>) => Float;

/** Stops at the first failure. `admit` refuses what only another form accepts. */
function attempt<T extends Maybe>(
  operation: string,
  compute: Compute,
  values: Iterable<T>,
  admit?: (operation: string, value: T) => unknown,
): Result<Float> {
  if (typeof values?.[Symbol.iterator] !== "function") throw wrongType(operation, "an iterable", values);

  let failure: Result<Float> | undefined;
  function* untilFailure(): Iterable<Float> {
    for (const value of values) {
      admit?.(operation, value);
      const operand = finiteOperand(operation, "each value", value);
      if (!operand.ok) {
        failure = operand;
        return;
      }
      yield operand.value;
    }
  }
  const result = compute(untilFailure());
  return failure ?? finite(operation, "the result", result);
}

/** The throwing form. */
export function fold(operation: string, compute: Compute, values: Iterable<Float>): Float {
  return unwrap(attempt(operation, compute, values, checked));
}

/** The `try…` form. */
export function tryFold(operation: string, compute: Compute, values: Iterable<Maybe>): Result<Float> {
  return attempt(operation, compute, values);
}

/** The `checked…` form. */
export function checkedFold(
  operation: string,
  compute: Compute,
  values: Iterable<Float | undefined>,
): Float | undefined {
  const result = attempt(operation, compute, values, isGiven);
  return result.ok ? result.value : undefined;
}
