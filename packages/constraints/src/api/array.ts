import type { Constraint } from "../constraint/constraint.js";
import type { Exact, FloatLike, Repr } from "../values.js";

/**
 * The `FloatArray` of the precision whose `Float` is `F`. A bad index or length is a `RangeError`. Once its
 * buffer has been transferred, or has shrunk under it, any use is a `TypeError`.
 */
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
   * Stores `x` in every element, or in those of `subarray(start, end)`, and returns this array.
   * @example new FloatArray(3).fill(ONE);
   */
  fill(x: F, start?: number, end?: number): FloatArrayOf<F>;

  /**
   * Stores what `FloatArray.from(source)` would hold, from index `offset` on, and returns this array. The two may
   * overlap. If a value is bad, or they do not all fit, nothing is written.
   * @example a.copyFrom(Float32Array.of(1, 2), 1);
   */
  copyFrom(source: Iterable<FloatLike | Repr<10> | F> & object, offset?: number): FloatArrayOf<F>;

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

  /**
   * The same decimals with commas between them, as a typed array prints.
   * @example `${FloatArray.from(["0.1", NaN])}`; // "0.1,NaN"
   */
  toString(): string;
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
  readonly from: (source: Iterable<FloatLike | Repr<10> | F> & object) => FloatArrayOf<F>;

  /**
   * An array of the values that a buffer or any view encodes, such as a `Uint16Array` of bit patterns. With `"le"`, the
   * default, it shares their memory, at any offset. With `"be"` it is a copy.
   * @example FloatArray.fromBytes(Uint8Array.of(0x00, 0x3c)).get(0); // in f16: 1
   */
  readonly fromBytes: (bytes: ArrayBufferLike | ArrayBufferView, order?: "le" | "be") => FloatArrayOf<F>;

  /**
   * A new array from the 80-bit `long double`s of C and NumPy on x86, each rounded once. They are little-endian, and
   * `stride` bytes apart: 16 on x86-64, which is the default, 12 on 32-bit x86, or 10 with no padding.
   * @example FloatArray.fromX87Bytes(readFileSync("longdouble.bin"));
   */
  readonly fromX87Bytes: (bytes: ArrayBufferLike | ArrayBufferView, stride?: number) => FloatArrayOf<F>;
}

type Unary<F> = (a: FloatArrayOf<F>, out?: FloatArrayOf<F>) => FloatArrayOf<F>;
type Binary<F> = (a: FloatArrayOf<F>, b: FloatArrayOf<F> | F, out?: FloatArrayOf<F>) => FloatArrayOf<F>;
type Ordered<F> = (a: FloatArrayOf<F> | F, b: FloatArrayOf<F> | F, out?: FloatArrayOf<F>) => FloatArrayOf<F>;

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
  readonly fromX87Bytes: FloatArrayConstructor<F>["fromX87Bytes"];
  readonly add: Binary<F>;
  readonly sub: Ordered<F>;
  readonly mul: Binary<F>;
  readonly div: Ordered<F>;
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
  readonly argMin: (a: FloatArrayOf<F>) => number;
  readonly argMax: (a: FloatArrayOf<F>) => number;
  readonly sort: (a: FloatArrayOf<F>) => FloatArrayOf<F>;
  readonly firstViolation: (a: FloatArrayOf<F>, constraint: Pick<Constraint, "name" | "~definition">) => number;
}
