import { trailingZeros } from "../core/bigint.js";

/** `n` ≠ 0 as `rest * factor ** count` with the greatest count. Squaring the factor keeps the divisions few. */
export function removeFactor(n: bigint, factor: bigint): { rest: bigint; count: number } {
  if (factor === 2n) {
    const count = trailingZeros(n);
    return { rest: n >> BigInt(count), count };
  }
  if (n % factor !== 0n) return { rest: n, count: 0 };
  const { rest, count } = removeFactor(n / factor, factor * factor);
  return rest % factor === 0n ? { rest: rest / factor, count: 2 * count + 2 } : { rest, count: 2 * count + 1 };
}
