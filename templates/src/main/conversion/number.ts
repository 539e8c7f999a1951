import type { Exact } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import * as backend from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { checked } from "./checked.js";

/**
 * The value nearest to a double. Unlike `from`, it pulls no parser into a bundle.
 * @example fromNumber(0.5); // 0.5
 */
export function fromNumber(value: number): Float {
  // `wrongType` alone would double the smallest bundle.
  if (typeof value !== "number") throw new TypeError(`fromNumber: expected a number, got type ${typeof value}`);
  return backend.fromNumber(value);
}

/**
 * The double nearest to `x`.
 * @example toNumber(TWO); // 2
 */
export const toNumber: (x: Float) => number = backend.toNumber;

/**
 * `x` with no rounding. An `Exact` has no negative zero.
 * @example toExact(TWO); // { significand: 1n, exponent: 1, base: 2 }
 */
export function toExact(x: Float): Exact {
  return exact.toExact(backend.unpack(checked("toExact", x)));
}
