/** A set of binary floating-point numbers, subnormals included. */
export interface Format {
  /** The bits of the significand, the leading one included. */
  readonly precision: number;
  /** The least normal number is `2 ** minExponent`. */
  readonly minExponent: number;
  /** Finite numbers lie below `2 ** (maxExponent + 1)`. */
  readonly maxExponent: number;
}

/** A format with IEEE 754's encoding: sign, biased exponent, fraction. */
export interface EncodedFormat extends Format {
  readonly bits: number;
}

/** The IEEE 754 format with these field widths. */
export function encodedFormat(exponentBits: number, precision: number): EncodedFormat {
  const maxExponent = (1 << (exponentBits - 1)) - 1;
  return { precision, minExponent: 1 - maxExponent, maxExponent, bits: exponentBits + precision };
}

/** Numbers of `precision` bits that neither overflow nor underflow. */
export function unboundedFormat(precision: number): Format {
  return { precision, minExponent: -Infinity, maxExponent: Infinity };
}

/** The format of a JavaScript `number`. */
export const DOUBLE: EncodedFormat = /* @__PURE__ */ encodedFormat(11, 53);
