import { type FloatLike, type Repr, type Result, type Rounding, unwrap } from "@binade/constraints";
import { checkChoice, ROUNDINGS, succeed, wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import * as backend from "../../shared/backend/index.js";
import { roundLong } from "../../shared/digits.js";
import type { Convertible, Float } from "../../shared/float.js";
import { FORMAT } from "../../shared/parameters.js";
import { parseAs } from "../text/parse.js";
import { numeralValue, readText } from "../text/read.js";
import { readWords } from "./words.js";

const fromNumber = backend.fromNumber;

const GREATEST_SAFE = /* @__PURE__ */ BigInt(Number.MAX_SAFE_INTEGER);

/** A value that rounds into `format` as `value` does, in every direction, and is exact there only if that is. */
export function readValue(
  operation: string,
  value: Convertible,
  format: exact.Format = FORMAT,
): Result<exact.Unpacked> {
  if (typeof value === "string") return readText(value, format, operation);
  if (exact.isRepr(value, 10)) return succeed(numeralValue(exact.numeralOf(value), format, operation));
  const binary = exact.readBinary(value);
  if (binary === undefined) throw wrongType(operation, "a number, bigint, string, Exact or Float", value);
  return succeed(binary);
}

/** `value` rounded into the format, for an `operation` that throws. */
export function roundValue(operation: string, value: Convertible, rounding: Rounding): Float {
  const long = readWords(value);
  if (long !== undefined) return roundLong(long, rounding);
  return backend.pack(exact.round(unwrap(readValue(operation, value)), FORMAT, rounding));
}

function fromOther(value: Exclude<Convertible, number>): Float {
  if (typeof value === "string") return unwrap(parseAs("from", value));
  if (typeof value === "bigint" && exact.magnitude(value) <= GREATEST_SAFE) return fromNumber(Number(value));
  if (backend.isFloat(value)) return backend.copy(value);
  return roundValue("from", value, "nearestEven");
}

/**
 * The value nearest to a number, bigint, string, `Exact`, `Repr<10>` or the `Float` of any precision, rounded once. A
 * `number` counts as the double that it is, so write portable constants as strings.
 *
 * @throws {@link FloatError} for a string that `parse` refuses.
 * @example from("0.1");
 */
export function from(value: FloatLike | Repr<10>): Float {
  return typeof value === "number" ? fromNumber(value) : fromOther(value);
}

/**
 * {@link from}, rounded as told. A rounding towards zero takes a finite value beyond the range to `MAX` or `MIN`. A
 * constant such as `PI` is rounded already, and stays as it is: for a bound on π, call `acos(NEG_ONE, "ceil")` of `./rounded`.
 * @example lt(fromRounded("0.1", "floor"), fromRounded("0.1", "ceil")); // true
 */
export function fromRounded(value: FloatLike | Repr<10>, rounding: Rounding): Float {
  checkChoice("fromRounded", "the rounding", rounding, ROUNDINGS);
  return roundValue("fromRounded", value, rounding);
}
