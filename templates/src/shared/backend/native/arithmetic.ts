// With at least 2p + 2 bits in a double, rounding + - × ÷ √ to a double and then to p bits is rounding once (Figueroa).
// JavaScript may pass anything. A plus sign costs a number nothing, and keeps strings from joining and bigints out.
import { isSignNegative } from "./compare.js";
import { round as roundToFormat } from "./round.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const round = roundToFormat;

/** `a + b`. */
export function add(a: number, b: number): number {
  return round(+a + +b);
}

/** `a - b`. */
export function sub(a: number, b: number): number {
  return round(+a - b);
}

/** `a * b`. */
export function mul(a: number, b: number): number {
  return round(+a * b);
}

/** `a / b`. */
export function div(a: number, b: number): number {
  return round(+a / b);
}

/** The square root of `x`. */
export function sqrt(x: number): number {
  return round(Math.sqrt(x));
}

/** `a % b`, which the format always holds exactly. */
export function rem(a: number, b: number): number {
  return +a % b;
}

/** What is left of `a` after the nearest multiple of `b`, ties to even. */
export function remainder(a: number, b: number): number {
  const divisor = Math.abs(b);
  // An even number of divisors is gone, so a tie stays; after one more, a tie moves on. Each difference is exact
  // (Sterbenz), and a doubling that overflows compares as the true one does.
  let left = Math.abs(a) % (2 * divisor);
  if (divisor < 2 * left) {
    left -= divisor;
    if (divisor <= 2 * left) left -= divisor;
  }
  return isSignNegative(a) ? -left : left;
}

/** `-x`. */
export function neg(x: number): number {
  return -+x;
}

/** `|x|`. */
export function abs(x: number): number {
  return Math.abs(x);
}

/** `x` rounded towards zero. */
export function trunc(x: number): number {
  return Math.trunc(x);
}

/** `x` rounded down. */
export function floor(x: number): number {
  return Math.floor(x);
}

/** `x` rounded up. */
export function ceil(x: number): number {
  return Math.ceil(x);
}
