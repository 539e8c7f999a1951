import * as backend from "../backend/index.js";
import type { Float } from "../float.js";

/**
 * The value nearest to a double. Unlike `from`, it pulls no parser into a bundle.
 * @example fromNumber(0.5); // 0.5
 */
export function fromNumber(value: number): Float {
  if (typeof value !== "number") throw new TypeError(`fromNumber: expected a number, got ${typeof value}`);
  return backend.fromNumber(value);
}

/**
 * The double nearest to `x`.
 * @example toNumber(TWO); // 2
 */
export const toNumber: (x: Float) => number = backend.toNumber;
