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

/** `2 ** exponent`, for an integer from -1022 to 1023. No engine has to get `**` right. */
export function powerOfTwo(exponent: number): number {
  return fromWords((exponent + 1023) << 20, 0);
}

/** `floor(log2(|x|))`, for finite `x` other than zero. */
export function topExponent(x: number): number {
  const field = (highWord(x) >> 20) & 0x7ff;
  return field === 0 ? topExponent(x * powerOfTwo(64)) - 64 : field - 1023;
}
