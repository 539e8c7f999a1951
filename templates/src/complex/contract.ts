import type { ComplexOf } from "@binade/constraints";

/** A result whose rounding is proved, or `undefined`. */
export type Attempt<T> = ComplexOf<T> | undefined;

/** The fast paths that each family has for its own type of value, `T`. `@binade/exact` takes what they leave. */
export interface FastPaths<T> {
  mul(z: ComplexOf<T>, w: ComplexOf<T>): Attempt<T>;
  mulAdd(z: ComplexOf<T>, w: ComplexOf<T>, addend: ComplexOf<T>): Attempt<T>;
  div(z: ComplexOf<T>, w: ComplexOf<T>): Attempt<T>;
  recip(z: ComplexOf<T>): Attempt<T>;
  /** `polar` holds the size, and then the angle. */
  fromPolar(polar: ComplexOf<T>): Attempt<T>;
  sqrt(z: ComplexOf<T>): Attempt<T>;
  exp(z: ComplexOf<T>): Attempt<T>;
  ln(z: ComplexOf<T>): Attempt<T>;
  log10(z: ComplexOf<T>): Attempt<T>;
  /** `w` is not zero. */
  pow(z: ComplexOf<T>, w: ComplexOf<T>): Attempt<T>;
  sin(z: ComplexOf<T>): Attempt<T>;
  cos(z: ComplexOf<T>): Attempt<T>;
  tan(z: ComplexOf<T>): Attempt<T>;
  sinh(z: ComplexOf<T>): Attempt<T>;
  cosh(z: ComplexOf<T>): Attempt<T>;
  tanh(z: ComplexOf<T>): Attempt<T>;
  asin(z: ComplexOf<T>): Attempt<T>;
  acos(z: ComplexOf<T>): Attempt<T>;
  atan(z: ComplexOf<T>): Attempt<T>;
  asinh(z: ComplexOf<T>): Attempt<T>;
  acosh(z: ComplexOf<T>): Attempt<T>;
  atanh(z: ComplexOf<T>): Attempt<T>;
}
