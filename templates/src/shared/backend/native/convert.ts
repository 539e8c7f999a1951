import { twoTo } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { FORMAT } from "../../parameters.js";
import { round } from "./round.js";

/** Whether `value` is a number that the format holds exactly. */
export function isFloat(value: unknown): value is number {
  return typeof value === "number" && (round(value) === value || value !== value);
}

/** `x` itself, which is a primitive. */
export function copy(x: number): number {
  return x;
}

/** `x` rounded into the format. */
export function pack(x: exact.Unpacked): number {
  return exact.toNumber(exact.round(x, FORMAT));
}

/** `x` in the working form of `@binade/exact`. */
export function unpack(x: number): exact.Unpacked {
  return exact.fromNumber(x);
}

/** `x` itself. */
export function toNumber(x: number): number {
  return +x;
}

/** `x * 2 ** places`. */
export function scale(x: number, places: number): number {
  // For a narrow format the product is exact, or far out of range; for doubles it is the only rounding.
  if (Math.abs(places) <= 1022) return round(x * twoTo(places));
  return pack(exact.scale(unpack(x), places));
}

/** The value of a significand whose last bit is at `place`. The power of two may be subnormal, so it comes in halves. */
export function join(digits: Int32Array, place: number): number {
  const significand = digits[1] * 0x1_0000_0000 + (digits[0] >>> 0);
  return round(significand * twoTo(place >> 1) * twoTo(place - (place >> 1)));
}
