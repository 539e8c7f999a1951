// The fields of a double.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The sign, the exponent field and the first 20 fraction bits of `x`, as a signed integer. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true);
}

/** The last 32 fraction bits of `x`, as an unsigned integer. */
export function lowWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getUint32(0, true);
}

/** The double with these two words. */
export function fromWords(high: number, low: number): number {
  scratch.setInt32(4, high, true);
  scratch.setInt32(0, low, true);
  return scratch.getFloat64(0, true);
}

/** `floor(log2(|x|))`, from the high word of `x`. Zero and subnormal doubles give -1023, and infinity 1024. */
export function exponentOfWord(word: number): number {
  return ((word >> 20) & 0x7ff) - 1023;
}

/** As {@link exponentOfWord}, from `x` itself. */
export function exponentOf(x: number): number {
  return exponentOfWord(highWord(x));
}

/** `floor(log2(|x|))`, for finite `x` other than zero. */
export function topExponent(x: number): number {
  const field = (highWord(x) >> 20) & 0x7ff;
  return field === 0 ? topExponent(x * 2 ** 64) - 64 : field - 1023;
}

/** Writes the significand of a finite `x` as two digits, the low one first, and gives the place of its last bit. */
export function split(x: number, digits: Int32Array): number {
  const high = highWord(x);
  const field = (high >> 20) & 0x7ff;
  digits[0] = lowWord(x);
  digits[1] = (high & 0xfffff) | (field === 0 ? 0 : 0x100000);
  return Math.max(field, 1) - 1075;
}
