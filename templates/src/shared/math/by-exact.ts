// The math by way of `@binade/exact`: right for every argument, and slow. A fast path that cannot prove its rounding
// ends here. `T` is the family's own type of value, which is a Float by another name.
import { withinBigInt } from "@binade/constraints/internal";
import type { Target, Unpacked } from "@binade/exact/internal";
import { pack, unpack } from "../backend/index.js";
import type { Float } from "../float.js";
import { NAME } from "../format.js";
import { FORMAT } from "../parameters.js";

/** How many results have come from here, for the benchmarks and tests. */
export const fallbacks = { count: 0 };

/** `x` in the working form. */
export function operand<T>(x: T): Unpacked {
  return unpack(x as Float);
}

function result<T>(x: Unpacked): T {
  fallbacks.count++;
  return pack(x) as T;
}

/** The function of one value that `define` defines, rounded as `target` says. To reduce a vast angle, it may need too long a BigInt. */
export function unary(define: (x: Unpacked, format: Target) => Unpacked, target: Target = FORMAT): <T>(x: T) => T {
  return (x) => result(withinBigInt(`@binade/${NAME}`, x, () => define(operand(x), target)));
}

/** As `unary`, of two values. */
export function binary(
  define: (a: Unpacked, b: Unpacked, format: Target) => Unpacked,
  target: Target = FORMAT,
): <T>(a: T, b: T) => T {
  return (a, b) => result(define(operand(a), operand(b), target));
}

/** As `unary`, of a value and an integer. */
export function withInteger(
  define: (x: Unpacked, n: number, format: Target) => Unpacked,
  target: Target = FORMAT,
): <T>(x: T, n: number) => T {
  return (x, n) => result(define(operand(x), n, target));
}

/** As `unary`, where a sign goes with the result. */
export function withSign(
  define: (x: Unpacked, format: Target) => [Unpacked, 1 | -1],
  target: Target = FORMAT,
): <T>(x: T) => [T, 1 | -1] {
  return (x) => {
    const [value, sign] = define(operand(x), target);
    return [result(value), sign];
  };
}

/** The results of two functions of one value. */
export function pair(first: <T>(x: T) => T, second: <T>(x: T) => T): <T>(x: T) => [T, T] {
  return (x) => [first(x), second(x)];
}
