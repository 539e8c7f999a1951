import { bitLength } from "./bigint.js";

const TERMS = 12;

/**
 * The binary logarithm of `n` > 0, within 2^-51 of itself, and exact for a power of two. Unlike `Math.log2`, it is the
 * same on every engine.
 */
export function roughLog2(n: bigint): number {
  const length = bitLength(n);
  const fraction = Number(n >> BigInt(length - 53)) / (Number.MAX_SAFE_INTEGER + 1);
  const [whole, rest] = fraction < Math.SQRT1_2 ? [length - 1, 2 * fraction] : [length, fraction];

  // ln(rest) = 2 atanh(z), and z² < 2^-5, so the terms that are left out are below 2^-60.
  const z = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let k = TERMS - 1; k >= 0; k--) sum = sum * z * z + 1 / (2 * k + 1);
  return whole + 2 * z * sum * Math.LOG2E;
}
