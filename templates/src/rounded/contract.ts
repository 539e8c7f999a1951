import type { Rounding } from "@binade/constraints";

/** The arithmetic that each family of formats rounds in every direction, on its own type of value, `T`. */
export interface RoundedBackend<T> {
  add(a: T, b: T, rounding: Rounding): T;
  sub(a: T, b: T, rounding: Rounding): T;
  mul(a: T, b: T, rounding: Rounding): T;
  div(a: T, b: T, rounding: Rounding): T;
  sqrt(x: T, rounding: Rounding): T;
  mulAdd(a: T, b: T, c: T, rounding: Rounding): T;
  sumOfSquares(a: T, b: T, rounding: Rounding): T;
}
