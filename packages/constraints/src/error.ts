import type { Rule } from "./constraint/rule.js";
import { failureToJson } from "./json.js";

/** What went wrong. `PosOverflow`, `NegOverflow` and `Inexact` belong to conversions. */
export type FloatErrorKind =
  | "NaN"
  | "PosInf"
  | "NegInf"
  | "OutOfRange"
  | "DivisionByZero"
  | "NoneOperand"
  | "PosOverflow"
  | "NegOverflow"
  | "Inexact"
  | "Syntax"
  | "Limit";

/** A failure as plain data. It has no stack trace, so it is cheap to make. `JSON.stringify` takes any. */
export interface Failure {
  /** What went wrong. */
  readonly kind: FloatErrorKind;
  /** The offending value. */
  readonly value: unknown;
  /** Names the operation, the value and the rule that it broke. */
  readonly message: string;
  /** For a value that a constraint refuses, the one condition that it broke. */
  readonly rule?: Rule;
  /** For a fault in a formula, its index in the text, which is the `value`. */
  readonly position?: number;
}

// Two versions of this package in one program must recognise each other's errors.
const MARK = /* @__PURE__ */ Symbol.for("binade.FloatError");

/**
 * The error that every binade package throws for a bad value. A value of the wrong JavaScript type is a `TypeError`.
 *
 * @example
 * try { parse("1.5px"); } catch (error) { if (error instanceof FloatError) error.kind; } // "Syntax"
 */
export class FloatError extends Error implements Failure {
  override readonly name = "FloatError";
  readonly kind: FloatErrorKind;
  readonly value: unknown;
  declare readonly rule?: Rule;
  declare readonly position?: number;

  constructor(kind: FloatErrorKind, value: unknown, message: string) {
    super(message);
    this.kind = kind;
    this.value = value;
    Object.defineProperty(this, MARK, { value: true });
  }

  /** Its fields and its message, for `JSON.stringify`. A bigint, NaN, infinity or -0 in the value becomes text. */
  toJSON(): Failure {
    return failureToJson.call<Failure, [], Failure>(this);
  }

  /** Also holds for the errors of another installed version of this package. */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    if (this !== FloatError) return super[Symbol.hasInstance](candidate);
    return typeof candidate === "object" && candidate !== null && MARK in candidate;
  }
}
