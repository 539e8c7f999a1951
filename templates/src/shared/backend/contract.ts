import type { Unpacked } from "@binade/exact/internal";

/**
 * What each family of formats implements on its own type of value, `T`. The rest of the package is written once, on
 * top of this. Every result is rounded once, to nearest, ties to even.
 */
export interface Backend<T> {
  isFloat(value: unknown): value is T;
  /** The value that an operand stands for. Whatever gives an operand back calls it, since JavaScript may pass anything. */
  coerce(x: T): T;
  /** `x` as this package makes it: a structured clone has lost its methods. */
  copy(x: T): T;

  /** Rounds the working form of `@binade/exact` into the format. */
  pack(x: Unpacked): T;
  unpack(x: T): Unpacked;
  fromNumber(x: number): T;
  toNumber(x: T): number;
  /** `bits` fits the format. */
  fromBits(bits: bigint): T;
  toBits(x: T): bigint;
  read(view: DataView, offset: number, littleEndian: boolean): T;
  write(view: DataView, offset: number, x: T, littleEndian: boolean): void;

  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  rem(a: T, b: T): T;
  remainder(a: T, b: T): T;
  sqrt(x: T): T;
  mulAdd(a: T, b: T, c: T): T;
  sumOfSquares(a: T, b: T): T;
  /**
   * Terms for `split` with the same exact sum: fewer, if the family has a quick way to them. If `terms` `areAll` that a
   * sum has, it need only round alike, in every direction.
   */
  condense(terms: ArrayLike<T>, areAll: boolean): ArrayLike<T>;
  neg(x: T): T;
  abs(x: T): T;

  trunc(x: T): T;
  floor(x: T): T;
  ceil(x: T): T;
  /** `floor(log2(|x|))`, for finite `x` other than zero. */
  topExponent(x: T): number;
  /** `x * 2 ** places`, for a 32-bit integer `places`. */
  scale(x: T, places: number): T;
  /** Writes the significand of a finite `x` in base 2^32, the last digit first, and gives the place of its last bit. */
  split(x: T, digits: Int32Array): number;
  /** The positive value of a significand whose last bit is at the format's last `place`. It may be `2 ** precision`. */
  join(digits: Int32Array, place: number): T;

  eq(a: T, b: T): boolean;
  lt(a: T, b: T): boolean;
  le(a: T, b: T): boolean;
  isNaN(x: T): boolean;
  isInfinite(x: T): boolean;
  isFinite(x: T): boolean;
  isZero(x: T): boolean;
  isSignNegative(x: T): boolean;
}
