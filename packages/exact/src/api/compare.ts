// The order of numbers in any bases.
import { FloatError, type Repr } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import { magnitude } from "../core/bigint.js";
import { roughLog2 } from "../core/log2.js";
import { checkRepr, MOST_BITS, show, tooLong } from "./checks.js";
import { isFinite, isNaN, log2Bounds, sign } from "./inspect.js";

type Order = -1 | 0 | 1;

function order(a: bigint | number, b: bigint | number): Order {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** The order of `|a|` and `|b|`, which are finite and not zero. */
function compareMagnitudes(operation: string, a: Repr, b: Repr): Order {
  const [lowA, highA] = log2Bounds(a);
  const [lowB, highB] = log2Bounds(b);
  if (highA < lowB) return -1;
  if (highB < lowA) return 1;

  // They are close, so compare integers: a power with a negative exponent moves to the other side.
  const sameBase = a.base === b.base;
  const common = sameBase ? Math.min(a.exponent, b.exponent) : 0;
  const power = (base: number, exponent: number): bigint => {
    if (!sameBase && exponent * roughLog2(BigInt(base)) > MOST_BITS) throw tooLong(operation, a, b);
    return BigInt(base) ** BigInt(Math.max(exponent, 0));
  };
  const side = (own: Repr, other: Repr): bigint =>
    magnitude(own.significand) * power(own.base, own.exponent - common) * power(other.base, common - other.exponent);
  return withinBigInt(operation, a, () => order(side(a, b), side(b, a)));
}

function compareFor(operation: string, a: Repr, b: Repr): Order | undefined {
  checkRepr(operation, a);
  checkRepr(operation, b);
  if (isNaN(a) || isNaN(b)) return undefined;
  if (sign(a) !== sign(b) || sign(a) === 0) return order(sign(a), sign(b));

  const [left, right] = sign(a) < 0 ? [b, a] : [a, b];
  return isFinite(a) && isFinite(b) ? compareMagnitudes(operation, left, right) : order(left.exponent, right.exponent);
}

/**
 * -1, 0 or 1 as `a` is below, equal to or above `b`; `undefined` if either is NaN. Their bases may differ.
 *
 * @example
 * compare(from(0.1), of(1n, -1, 10)); // 1: the double is a little above a tenth
 */
export function compare(a: Repr, b: Repr): -1 | 0 | 1 | undefined {
  return compareFor("compare", a, b);
}

/**
 * The lesser of two numbers. It passes over a NaN.
 *
 * @example
 * min(ONE, NAN); // ONE
 */
export function min<Base extends number>(a: Repr<Base>, b: Repr<Base>): Repr<Base> {
  return compareFor("min", a, b) === 1 || isNaN(a) ? b : a;
}

/**
 * The greater of two numbers. It passes over a NaN.
 *
 * @example
 * max(ONE, ZERO); // ONE
 */
export function max<Base extends number>(a: Repr<Base>, b: Repr<Base>): Repr<Base> {
  return compareFor("max", a, b) === -1 || isNaN(a) ? b : a;
}

/**
 * The number from `low` to `high` that is nearest to `x`; NaN for NaN.
 *
 * @throws {@link FloatError} of kind `OutOfRange` if the bounds are NaN or cross.
 * @example
 * clamp(from(7), ZERO, ONE); // ONE
 */
export function clamp<Base extends number>(x: Repr<Base>, low: Repr<Base>, high: Repr<Base>): Repr<Base> {
  const bounds = compareFor("clamp", low, high);
  if (bounds === undefined || bounds === 1) {
    const message = `clamp: the bounds ${show(low)} and ${show(high)} must be in order, and not NaN`;
    throw new FloatError("OutOfRange", isNaN(high) ? high : low, message);
  }
  if (compareFor("clamp", x, low) === -1) return low;
  return compareFor("clamp", x, high) === 1 ? high : x;
}
