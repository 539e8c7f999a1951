/** The bit layout of an IEEE 754 format. It is written apart from the packages, so that it can judge them. */
export class Layout {
  readonly bits: number;
  readonly precision: number;
  /** Also the greatest exponent. */
  readonly bias: number;
  readonly signBit: bigint;
  readonly infinity: bigint;
  readonly nan: bigint;
  readonly one: bigint;

  constructor(bits: number, precision: number) {
    this.bits = bits;
    this.precision = precision;
    this.bias = 2 ** (bits - precision - 1) - 1;
    this.signBit = 1n << BigInt(bits - 1);
    this.infinity = this.pack(false, 2 * this.bias + 1, 0n);
    this.nan = this.infinity | (1n << BigInt(precision - 2));
    this.one = this.pack(false, this.bias, 0n);
  }

  /** The layout of a precision package. */
  static of(api: { BITS: number; MANTISSA_DIGITS: number }): Layout {
    return new Layout(api.BITS, api.MANTISSA_DIGITS);
  }

  /** The pattern with these fields. */
  pack(negative: boolean, field: number, fraction: bigint): bigint {
    return (negative ? this.signBit : 0n) | (BigInt(field) << BigInt(this.precision - 1)) | fraction;
  }

  /** The biased exponent of a pattern. */
  field(pattern: bigint): number {
    return Number(this.magnitude(pattern) >> BigInt(this.precision - 1));
  }

  /** A pattern without its sign. */
  magnitude(pattern: bigint): bigint {
    return pattern & (this.signBit - 1n);
  }

  /** Whether a pattern is any NaN. */
  isNaN(pattern: bigint): boolean {
    return this.magnitude(pattern) > this.infinity;
  }

  /** Whether a pattern is neither infinite nor NaN. */
  isFinite(pattern: bigint): boolean {
    return this.magnitude(pattern) < this.infinity;
  }

  /** A finite pattern as `±significand * 2 ** exponent`. */
  unpack(pattern: bigint): { negative: boolean; significand: bigint; exponent: number } {
    const field = this.field(pattern);
    const leadingBit = field === 0 ? 0n : 1n << BigInt(this.precision - 1);
    return {
      negative: pattern >= this.signBit,
      significand: BigInt.asUintN(this.precision - 1, pattern) | leadingBit,
      exponent: Math.max(field, 1) - this.bias - this.precision + 1,
    };
  }

  /** A pattern as C hexadecimal text, which MPFR reads exactly. */
  toHexFloat(pattern: bigint): string {
    if (this.isNaN(pattern)) return "nan";
    const { negative, significand, exponent } = this.unpack(pattern);
    const sign = negative ? "-" : "";
    return this.isFinite(pattern) ? `${sign}0x${significand.toString(16)}p${exponent}` : `${sign}inf`;
  }

  /** A pattern as fixed-width hexadecimal. */
  show(pattern: bigint): string {
    return pattern.toString(16).padStart(this.bits / 4, "0");
  }
}

/** The six published precisions. */
export const LAYOUTS = {
  f16: new Layout(16, 11),
  bf16: new Layout(16, 8),
  f32: new Layout(32, 24),
  f64: new Layout(64, 53),
  f128: new Layout(128, 113),
  f256: new Layout(256, 237),
};
