// A product of narrow values is exact in a double, so only the sum needs care.
import { stickySum } from "@binade/doubles";
import { round } from "../native/round.js";

/** `a * b + c`. */
export function mulAdd(a: number, b: number, c: number): number {
  return round(stickySum(a * b, +c));
}

/** `a * a + b * b`. */
export function sumOfSquares(a: number, b: number): number {
  return round(stickySum(a * a, b * b));
}
