// Conversions that keep the value or fail. NaN and the infinities are values like any other, and are kept.
import { type FloatLike, type Repr, type Result, unwrap } from "@binade/constraints";
import { describe, fail, shorten, succeed } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import * as backend from "../../shared/backend/index.js";
import { roundLong } from "../../shared/digits.js";
import type { Float } from "../../shared/float.js";
import { NAME } from "../../shared/format.js";
import { toString } from "../text/print.js";
import { checked } from "./checked.js";
import { readValue } from "./from.js";
import { readWords } from "./words.js";

/** The failure for a finite `value` that `target` does not hold, and that becomes `nearest` there. */
function loss(operation: string, value: unknown, shown: string, target: string, nearest: Float): Result<never> {
  if (backend.isFinite(nearest)) return fail("Inexact", value, `${operation}: ${shown} is not exact as ${target}`);
  const kind = backend.isSignNegative(nearest) ? "NegOverflow" : "PosOverflow";
  return fail(kind, value, `${operation}: ${shown} is beyond the range of ${target}`);
}

function show(value: FloatLike | Repr<10>, source: exact.Unpacked): string {
  if (typeof value !== "object") return describe(value);
  if (exact.isRepr(value, 10)) return `${describe(value.significand)} * 10 ** ${value.exponent}`;
  // A wide Float prints itself. An Exact may have too many decimal digits to find, and hexadecimal ones cost nothing.
  return shorten("toJSON" in value ? String(value) : exact.hexText(source));
}

function convert(operation: string, value: FloatLike | Repr<10>): Result<Float> {
  if (backend.isFloat(value)) return succeed(backend.copy(value));
  const long = readWords(value);
  if (long !== undefined) {
    const below = roundLong(long, "floor");
    if (backend.eq(below, roundLong(long, "ceil"))) return succeed(below);
  }

  const read = readValue(operation, value);
  if (!read.ok) return read;

  const x = backend.pack(read.value);
  if (backend.isNaN(x) || exact.compare(backend.unpack(x), read.value) === 0) return succeed(x);
  return loss(operation, value, show(value, read.value), NAME, x);
}

/**
 * {@link from}, for a value that the format holds exactly.
 *
 * @throws {@link FloatError} of kind `PosOverflow` or `NegOverflow` if it would round to an infinity, else `Inexact`.
 * @example fromLossless("0.5"); // 0.5, but "0.1" throws
 */
export function fromLossless(value: FloatLike | Repr<10>): Float {
  return unwrap(convert("fromLossless", value));
}

/**
 * {@link fromLossless}, with a `Result`.
 * @example tryFromLossless("0.1"); // { ok: false, error: { kind: "Inexact", … } }
 */
export function tryFromLossless(value: FloatLike | Repr<10>): Result<Float> {
  return convert("tryFromLossless", value);
}

/**
 * `x` as a double, if one equals it. It fails as {@link tryFromLossless} does.
 * @example tryToNumber(TWO); // { ok: true, value: 2 }
 */
export function tryToNumber(x: Float): Result<number> {
  const number = backend.toNumber(checked("tryToNumber", x));
  const nearest = backend.fromNumber(number);
  if (backend.isNaN(x) || backend.eq(nearest, x)) return succeed(number);
  return loss("tryToNumber", x, toString(x), "a number", nearest);
}
