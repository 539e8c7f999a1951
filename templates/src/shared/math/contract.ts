/** The math functions, as each family implements them on its own type of value, `T`. index.ts says what they mean. */
export interface MathBackend<T> {
  exp(x: T): T;
  exp2(x: T): T;
  expm1(x: T): T;
  ln(x: T): T;
  ln1p(x: T): T;
  log2(x: T): T;
  log10(x: T): T;
  cbrt(x: T): T;
  sin(x: T): T;
  cos(x: T): T;
  tan(x: T): T;
  asin(x: T): T;
  acos(x: T): T;
  atan(x: T): T;
  sinh(x: T): T;
  cosh(x: T): T;
  tanh(x: T): T;
  asinh(x: T): T;
  acosh(x: T): T;
  atanh(x: T): T;
  erf(x: T): T;
  erfc(x: T): T;
  gamma(x: T): T;
  toDegrees(x: T): T;
  toRadians(x: T): T;
  log(x: T, base: T): T;
  pow(x: T, y: T): T;
  hypot(a: T, b: T): T;
  atan2(y: T, x: T): T;
  /** `n` is a 32-bit integer. */
  powi(x: T, n: number): T;
  sinCos(x: T): [T, T];
  lnGamma(x: T): [T, 1 | -1];
}
