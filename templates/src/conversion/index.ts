import { type Exact, FloatError, type FloatLike, unwrap } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import * as backend from "../backend/index.js";
import type { Float } from "../float.js";
import { FORMAT } from "../parameters.js";

export * from "./number.js";

/**
 * The value nearest to a number, bigint, string, `Exact` or the `Float` of any precision.
 * @example from("0.1");
 */
export function from(value: FloatLike): Float {
  if (typeof value === "number") return backend.fromNumber(value);
  if (typeof value === "string") return backend.pack(unwrap(exact.parseText(value, FORMAT, "from")));
  const binary = exact.readBinary(value);
  if (binary === undefined) throw wrongType("from", "a number, bigint, string, Exact or Float", value);
  return backend.pack(binary);
}

/**
 * `x` with no rounding.
 * @example toExact(TWO); // { significand: 1n, exponent: 1, base: 2 }
 */
export function toExact(x: Float): Exact {
  return exact.toExact(backend.unpack(x));
}

/**
 * `x` without its fraction.
 * @example toBigInt(from("-2.5")); // -2n
 */
export function toBigInt(x: Float): bigint {
  const value = backend.unpack(x);
  if (!exact.isFinite(value)) {
    const kind = exact.isNaN(value) ? "NaN" : value.negative ? "NegOverflow" : "PosOverflow";
    throw new FloatError(kind, x, `toBigInt: ${x} is not finite`);
  }
  const magnitude = value.significand << BigInt(value.exponent);
  return value.negative ? -magnitude : magnitude;
}
