import type { Constraint } from "../constraint/constraint.js";
import type { Exact, FloatLike } from "../values.js";

/** The `FloatArray` of the precision whose `Float` is `F`. A bad index or length is a `RangeError`. */
export interface FloatArrayOf<F> extends Iterable<F> {
  /** The number of elements. */
  readonly length: number;

  /** The elements themselves, not a copy: `BITS / 8` bytes each, the least significant first. */
  readonly bytes: Uint8Array;

  /**
   * The element at `index`. Any NaN pattern reads as the one NaN.
   * @example FloatArray.from([1, 2]).get(1); // 2
   */
  get(index: number): F;

  /**
   * Stores `x` at `index`.
   * @example a.set(0, PI);
   */
  set(index: number, x: F): void;

  /**
   * The elements from `start` up to `end`, in the same memory. As for typed arrays, a negative bound counts from the
   * end, and a bound outside the array stops at its edge.
   * @example a.subarray(1, -1);
   */
  subarray(start?: number, end?: number): FloatArrayOf<F>;

  /**
   * A copy of the bytes of `subarray(start, end)`.
   * @example a.slice();
   */
  slice(start?: number, end?: number): FloatArrayOf<F>;

  /**
   * The single nearest to each element, in `out` or else in a new array.
   * @example FloatArray.from([1, 2]).toFloat32Array(); // Float32Array [1, 2]
   */
  toFloat32Array<Memory extends ArrayBufferLike = ArrayBuffer>(out?: Float32Array<Memory>): Float32Array<Memory>;

  /**
   * The double nearest to each element, in `out` or else in a new array.
   * @example FloatArray.from([1, 2]).toFloat64Array(); // Float64Array [1, 2]
   */
  toFloat64Array<Memory extends ArrayBufferLike = ArrayBuffer>(out?: Float64Array<Memory>): Float64Array<Memory>;

  /**
   * The shortest decimal of each element, for `JSON.stringify`. `FloatArray.from` reads them back with no loss.
   * @example JSON.stringify(FloatArray.from(["0.1", NaN])); // '["0.1","NaN"]'
   */
  toJSON(): string[];
}

/** The class `FloatArray` of the precision whose `Float` is `F`. */
export interface FloatArrayConstructor<F> {
  /**
   * An array of zeros.
   * @example new FloatArray(1000);
   */
  new (length: number): FloatArrayOf<F>;

  /**
   * A new array, with each value rounded once, from a typed array, an iterable or the `FloatArray` of any precision.
   * @example FloatArray.from(["0.1", 2, 3n]);
   */
  readonly from: (source: Iterable<FloatLike | F> & object) => FloatArrayOf<F>;

  /**
   * An array of the values that `bytes` encode. With `"le"`, the default, it shares their memory, at any offset. With
   * `"be"` it is a copy.
   * @example FloatArray.fromBytes(Uint8Array.of(0x00, 0x3c)).get(0); // in f16: 1
   */
  readonly fromBytes: (bytes: Uint8Array, order?: "le" | "be") => FloatArrayOf<F>;
}

type Unary<F> = (a: FloatArrayOf<F>, out?: FloatArrayOf<F>) => FloatArrayOf<F>;
type Binary<F> = (a: FloatArrayOf<F>, b: FloatArrayOf<F> | F, out?: FloatArrayOf<F>) => FloatArrayOf<F>;

/**
 * The `./array` entry of any precision, for code that is generic over precision. Call it; do not implement it, since it
 * gains members.
 *
 * @example
 * function centre<F>(arrays: ArrayApi<F>, a: FloatArrayOf<F>): void {
 *   arrays.sub(a, arrays.mean(a), a);
 * }
 */
export interface ArrayApi<F> {
  readonly FloatArray: FloatArrayConstructor<F>;
  readonly add: Binary<F>;
  readonly sub: Binary<F>;
  readonly mul: Binary<F>;
  readonly div: Binary<F>;
  readonly mulAdd: (
    a: FloatArrayOf<F>,
    b: FloatArrayOf<F> | F,
    c: FloatArrayOf<F> | F,
    out?: FloatArrayOf<F>,
  ) => FloatArrayOf<F>;
  readonly sqrt: Unary<F>;
  readonly abs: Unary<F>;
  readonly neg: Unary<F>;
  readonly map: (a: FloatArrayOf<F>, f: (x: F, index: number) => F, out?: FloatArrayOf<F>) => FloatArrayOf<F>;
  readonly sum: (a: FloatArrayOf<F>) => F;
  readonly mean: (a: FloatArrayOf<F>) => F;
  readonly dot: (a: FloatArrayOf<F>, b: FloatArrayOf<F>) => F;
  readonly exactSum: (a: FloatArrayOf<F>) => Exact;
  readonly exactDot: (a: FloatArrayOf<F>, b: FloatArrayOf<F>) => Exact;
  readonly min: (a: FloatArrayOf<F>) => F;
  readonly max: (a: FloatArrayOf<F>) => F;
  readonly sort: (a: FloatArrayOf<F>) => FloatArrayOf<F>;
  readonly firstViolation: (a: FloatArrayOf<F>, constraint: Pick<Constraint, "name" | "~definition">) => number;
}
