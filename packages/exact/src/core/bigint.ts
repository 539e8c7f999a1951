const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

const INT64_END = 0x8000_0000_0000_0000n;

/** Whether `Number(n)` can be trusted beyond 63 bits. In Hermes 0.12 it is wrong there, and can crash the engine. */
const CONVERTS_LONG = /* @__PURE__ */ [1, 2].every((k) => Number(BigInt(k) * INT64_END) === k * 0x8000_0000_0000_0000);

/** So many bits are sure to convert to a finite number. */
const EASY_BITS = CONVERTS_LONG ? 512 : 32;

/** {@link bitLength} with shifts alone. Counting hexadecimal digits would take quadratic time in Hermes. */
function lengthByHalving(n: bigint): number {
  let step = 2 * EASY_BITS;
  while (n >> BigInt(2 * step) !== 0n) step *= 2;

  let length = 0;
  let leading = n;
  for (; step >= EASY_BITS; step /= 2) {
    const upper = leading >> BigInt(step);
    if (upper === 0n) continue;
    leading = upper;
    length += step;
  }
  return length + bitLength(leading);
}

/** The number of bits of `n` ≥ 0; none for zero. */
export function bitLength(n: bigint): number {
  const nearest = CONVERTS_LONG || n < INT64_END ? Number(n) : Infinity;
  if (nearest < 0x1_0000_0000) return 32 - Math.clz32(nearest);
  if (nearest === Infinity) return lengthByHalving(n);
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
    const nearest = Number(n >> 40n) * 0x100_0000_0000 + Number(n & 0xff_ffff_ffffn);
    root = BigInt(Math.floor(Math.sqrt(nearest))) + 1n;
  } else {
    // The root of the upper half has half of the bits, and Newton's step doubles that. It lands at most 2 too high.
    const shift = BigInt((length >> 2) - 1);
    const estimate = isqrt(n >> (2n * shift)) << shift;
    root = (estimate + n / estimate) >> 1n;
  }
  while (root * root > n) root--;
  return root;
}
