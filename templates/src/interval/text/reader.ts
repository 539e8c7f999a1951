import { FloatError, type FloatErrorKind } from "@binade/constraints";
import { describe } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import type { Interval } from "../interval.js";
import { type Real, realOfNumeral } from "../outward/reals.js";
import { spanning } from "../spanning.js";

/** The most digits in a number that takes part in a sum or a quotient. */
const MOST_DIGITS = 10_000;

/** Reads the pieces of one text. Its errors name the operation and the whole text. */
export class Reader {
  readonly operation: string;
  readonly text: string;

  constructor(operation: string, text: string) {
    this.operation = operation;
    this.text = text;
  }

  fault(kind: FloatErrorKind, cause: string): FloatError {
    return new FloatError(kind, this.text, `${this.operation}: ${describe(this.text)} is not an interval: ${cause}`);
  }

  numeral(piece: string): exact.Numeral {
    const numeral = exact.readNumeral(piece, this.operation);
    if (numeral.ok) return numeral.value;
    throw this.fault(
      "Syntax",
      piece.trim() === "" ? "a number is missing" : `${describe(piece.trim())} is not a number`,
    );
  }

  /** The digits of a finite `numeral`, with its sign. */
  integer({ negative, hex, digits }: exact.Numeral): bigint {
    if (digits.length > MOST_DIGITS) throw this.fault("Limit", "a number beside ±, ? or / is limited to 10,000 digits");
    const magnitude = BigInt(hex ? `0x${digits}` : digits);
    return negative ? -magnitude : magnitude;
  }

  real(numeral: exact.Numeral): Real {
    return realOfNumeral(this.operation, numeral);
  }

  span(low: Real, high: Real): Interval {
    return spanning(this.operation, low, high, this.text, () => describe(this.text));
  }
}
