import { round as roundToFormat } from "../../backend/native/round.js";

const round = roundToFormat;

/** 2^-42, or 2048 u, where u = 2^-53 is the error of one rounding. No approximation has a greater relative error. */
export const ERROR_BOUND: number = 1 / 0x40000000000;

/** The bound, and 4 u for the roundings of the test itself. */
const MARGIN = ERROR_BOUND * (1 + 1 / 512);

/** A slower way to the rounded result, from the function's arguments. */
type Fallback = (a: number, b: number) => number;

/**
 * The true value rounded into the format, given an approximation `y` to it. If all the numbers within the bound of `y`
 * round alike, so does the true value (Ziv's test). If not, `fallback(a, b)` decides.
 */
export function settle(y: number, fallback: Fallback, a: number, b = 0): number {
  const rounded = round(y * (1 - MARGIN));
  // The plus tells the engine that both results are numbers, so that it boxes neither.
  return rounded === round(y * (1 + MARGIN)) || y !== y ? rounded : +fallback(a, b);
}

/** Whether the rounding of `y` is certain, where its bound is relative to `scale` in place of `y`. */
export function isSettled(y: number, scale: number): boolean {
  return round(y - scale * MARGIN) === round(y + scale * MARGIN);
}
