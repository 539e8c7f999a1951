/** The exponents of the least and the greatest normal power of two. Engines have differed below them. */
const [LEAST, GREATEST] = [-1022, 1023];
const PRECISION = 53;

/** Whether `base ** exponent` is a whole power that is exactly a normal double, so that an engine has nothing to round. */
export function isExactPower(base: unknown, exponent: unknown): boolean {
  if (typeof base !== "number" || typeof exponent !== "number") return false;
  if (!Number.isFinite(base) || base === 0 || !Number.isInteger(exponent)) return false;

  // |base| = odd × 2^twos
  let [odd, twos] = [Math.abs(base), 0];
  for (; !Number.isInteger(odd); twos--) odd *= 2;
  for (; odd % 2 === 0; twos++) odd /= 2;
  if (odd > 1 && (exponent < 0 || exponent > PRECISION)) return false;

  const bits = odd === 1 ? 1 : (BigInt(odd) ** BigInt(exponent)).toString(2).length;
  const leading = twos * exponent + bits - 1;
  return bits <= PRECISION && leading >= LEAST && leading <= GREATEST;
}
