/** The decimal digits that one bit is worth. */
export const LOG10_2 = /* @__PURE__ */ Math.log10(2);

// Enough for every double, in under 100 kB if all are ever asked for.
const MOST_CACHED = 512;
const powersOfFive: (bigint | undefined)[] = [];

/** `5 ** n`, for an integer `n` ≥ 0. A power of ten is this and a shift. */
export function powerOfFive(n: number): bigint {
  return n > MOST_CACHED ? 5n ** BigInt(n) : (powersOfFive[n] ??= 5n ** BigInt(n));
}
