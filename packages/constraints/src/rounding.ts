import type { Rounding } from "./values.js";

/** Every `Rounding`. */
export const ROUNDINGS: readonly Rounding[] = ["nearestEven", "nearestAway", "trunc", "floor", "ceil"];

/** Whether `rounding` always takes a value of this sign towards zero. */
export function truncates(rounding: Rounding | "stochastic", negative: boolean): boolean {
  return rounding === "trunc" || rounding === (negative ? "ceil" : "floor");
}
