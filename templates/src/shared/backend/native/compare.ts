/** What an operand stands for. JavaScript may pass anything, and two strings must not be compared as text. */
export const coerce = (x: number): number => (typeof x === "number" ? x : Number(x));

const number = coerce;

/** `a === b`. */
export function eq(a: number, b: number): boolean {
  return number(a) === number(b);
}

/** `a < b`. */
export function lt(a: number, b: number): boolean {
  return number(a) < number(b);
}

/** `a <= b`. */
export function le(a: number, b: number): boolean {
  return number(a) <= number(b);
}

/** Whether `x` is NaN. */
export function isNaN(x: number): boolean {
  return Number.isNaN(number(x));
}

/** Whether `x` is an infinity. */
export function isInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

/** Whether `x` is neither infinite nor NaN. */
export function isFinite(x: number): boolean {
  return Math.abs(x) < Infinity;
}

/** Whether `x` is a zero. */
export function isZero(x: number): boolean {
  return number(x) === 0;
}

/** Whether `x` is below zero or is -0. Whatever sign the engine gives a NaN, it counts as positive. */
export function isSignNegative(x: number): boolean {
  return number(x) === 0 ? 1 / x < 0 : x < 0;
}
