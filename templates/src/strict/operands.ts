// What the `try…` and `checked…` forms accept beside a Float.
import type { Result } from "@binade/constraints";
import * as shared from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";

const isFloat = backend.isFloat;
const wrongType = shared.wrongType;

/** An operand of a `try…` form. */
export type Maybe = Float | Result<Float> | undefined;

/** Whether an operand of a `checked…` form is a Float and not `undefined`. */
export function isGiven(operation: string, operand: Float | undefined): operand is Float {
  if (isFloat(operand)) return true;
  if (operand === undefined) return false;
  throw wrongType(operation, "a Float or undefined", operand);
}

/** The Float in an operand of a `try…` form, if there is one. */
export function valueOf(operation: string, operand: Maybe): Float | undefined {
  if (isFloat(operand) || operand === undefined) return operand;
  if (operand?.ok === false) return undefined;
  if (operand?.ok === true && isFloat(operand.value)) return operand.value;
  throw wrongType(operation, "a Float, a Result of one, or undefined", operand);
}
