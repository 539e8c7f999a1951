// Why an operation failed. Only `refuse` makes an Error, and with it a stack trace.
import { type FloatErrorKind, type Result, unwrap } from "@binade/constraints";
import { describe, fail, succeed } from "@binade/constraints/internal";
import { isFinite, isNaN, isSignNegative } from "../shared/backend/index.js";
import { checked } from "../main/conversion/checked.js";
import type { Float } from "../shared/float.js";
import { type Maybe, valueOf } from "./operands.js";
import { show } from "./show.js";
import { plusZero } from "./tidy.js";

/** What one operand must be. */
interface Parameter {
  /** What messages call it. */
  readonly role: string;
  readonly rule: string;
  /** It also sees the operand before. */
  readonly test: (operand: never, previous: never) => boolean;
  /** The kind of failure if the test fails, where that is not `OutOfRange`. */
  readonly kind?: FloatErrorKind;
  /** Set if it is a `number`, not a Float. */
  readonly isNumber?: true;
}

/** A function of the main entry, and what it asks of its operands. */
export interface Operation {
  readonly compute: (...operands: never[]) => Float | [Float, unknown];
  readonly parameters: readonly Parameter[];
}

/** The kind of failure for an `x` that is not allowed. */
export function kindOf(x: Float): FloatErrorKind {
  if (isFinite(x)) return "OutOfRange";
  return isNaN(x) ? "NaN" : isSignNegative(x) ? "NegInf" : "PosInf";
}

/** `x` with -0 as +0, or a failure unless it is finite. */
export function finite(operation: string, role: string, x: Float): Result<Float> {
  return isFinite(x)
    ? succeed(plusZero(x))
    : fail(kindOf(x), x, `${operation}: ${role} must be Finite, not ${show(x)}`);
}

/** The finite Float in an operand, or the failure that the operand is. */
export function finiteOperand(operation: string, role: string, operand: Maybe): Result<Float> {
  if (operand === undefined)
    return fail("NoneOperand", operand, `${operation}: ${role} must be a Float, not undefined`);
  const x = valueOf(operation, operand);
  return x === undefined ? (operand as Result<never>) : finite(operation, role, x);
}

/** The failure of a call: the first operand that is one, or else the first outside its domain, or else the result. */
export function explain(
  operation: string,
  { compute, parameters }: Operation,
  ...operands: unknown[]
): Result<unknown> {
  const values: never[] = [];
  for (const [index, { role, isNumber }] of parameters.entries()) {
    const operand = isNumber ? succeed(operands[index]) : finiteOperand(operation, role, operands[index] as Maybe);
    if (!operand.ok) return operand;
    values.push(operand.value as never);
  }
  const showAt = (value: never, index: number): string => (parameters[index].isNumber ? describe : show)(value);
  for (const [index, { role, rule, test, kind = "OutOfRange" }] of parameters.entries()) {
    const value = values[index];
    if (test(value, values[index - 1])) continue;
    return fail(kind, value, `${operation}: ${role} must be ${rule}, not ${showAt(value, index)}`);
  }
  const result = compute(...values);
  return finite(
    operation,
    `the result for ${values.map(showAt).join(" and ")}`,
    Array.isArray(result) ? result[0] : result,
  );
}

/** Throws the failure of a call. */
export function refuse(operation: string, description: Operation, ...operands: unknown[]): unknown {
  description.parameters.forEach(({ isNumber }, index) => isNumber ?? checked(operation, operands[index] as Float));
  return unwrap(explain(operation, description, ...operands));
}
