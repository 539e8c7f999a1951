// Bounds on derivatives. One of these is all that the proof of a polynomial has to be told about its function.

/** The reals from the first to the second. */
export type Interval = readonly [number, number];

/** A bound on |f⁽ⁿ⁾(x)| / n! for every x in the interval. A crude one costs only a few more values of f. */
export type Derivatives = (n: number, interval: Interval) => number;

/** The greatest |x| in the interval. */
export function reachOf([low, high]: Interval): number {
  return Math.max(-low, high);
}

/**
 * For a function whose Taylor coefficients at zero are at most `size / radius ** n`, which are those of
 * `size / (1 - x / radius)`. By Cauchy's estimate they are, if it is analytic and at most `size` for |z| < `radius`.
 */
export function taylorUnder(size: number, radius = 1): Derivatives {
  return (n, interval) => (size * radius) / Math.max(radius - reachOf(interval), 0) ** (n + 1);
}

/** For a function whose Taylor coefficients at each x > 0 are at most `size / x ** n`. */
export function fallingUnder(size: number): Derivatives {
  return (n, [low]) => size / Math.max(low, 0) ** n;
}

/**
 * For Stirling's series in 1 / t², which diverges. By Binet's formula its function is ∫ w(s) / (1 + s x) ds over s > 0,
 * with w > 0. So each derivative is greatest at zero, where it gives |B(2n + 2)| / ((2n + 1) (2n + 2)) < (2n)! / 39ⁿ.
 */
export function stirlingDerivatives(n: number): number {
  return n === 0 ? 1 : (stirlingDerivatives(n - 1) * 2 * n * (2 * n - 1)) / 39;
}
