const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The number of bits of `n` ≥ 0; none for zero. */
export function bitLength(n: bigint): number {
  const nearest = Number(n);
  if (nearest < 2 ** 32) return 32 - Math.clz32(nearest);
  if (nearest === Infinity) {
    const hex = n.toString(16);
    return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
  }
  scratch.setFloat64(0, nearest);
  const high = scratch.getUint32(0);
  const length = (high >>> 20) - 1022;
  const mayHaveCarried = high << 12 === 0 && scratch.getUint32(4) === 0;
  return mayHaveCarried && n >> BigInt(length - 1) === 0n ? length - 1 : length;
}

/** How many times 2 divides `n` ≠ 0. */
export function trailingZeros(n: bigint): number {
  return bitLength(n & -n) - 1;
}

/** The magnitude of `n`. */
export function magnitude(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The square root of `n` ≥ 0, rounded down. */
export function isqrt(n: bigint): bigint {
  const length = bitLength(n);
  let root: bigint;
  if (length <= 100) {
    root = BigInt(Math.floor(Math.sqrt(Number(n)))) + 1n;
  } else {
    // The root of the upper half has half of the bits, and Newton's step doubles that. It lands at most 2 too high.
    const shift = BigInt((length >> 2) - 1);
    const estimate = isqrt(n >> (2n * shift)) << shift;
    root = (estimate + n / estimate) >> 1n;
  }
  while (root * root > n) root--;
  return root;
}
