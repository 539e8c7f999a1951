import type { ComplexOf } from "@binade/constraints";
import type { Attempt } from "../contract.js";
import { suits } from "./balls.js";

/** An operand. */
export type Pair = ComplexOf<number>;

/** A result, if its rounding is proved. */
export type Result = Attempt<number>;

/** Whether the formulas take a number with these parts. */
export function suitsPair(re: number, im: number): boolean {
  return suits(re) && suits(im);
}

/** The result with these parts, unless one is NaN, as an uncertain rounding is. */
export function pair(re: number, im: number): Result {
  return re === re && im === im ? { re, im } : undefined;
}

/** 1 or -1, by the sign of `x`. Zeros have one too. */
export function signOf(x: number): number {
  return 1 - 2 * +((x || 1 / x) < 0);
}

/** `z` with its parts in the other order. An odd f has -i f(iz) = swapped(f(swapped(z))). */
export function swapped(z: Result): Result {
  return z && { re: z.im, im: z.re };
}
