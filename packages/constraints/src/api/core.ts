import type { Exact, FloatLike, Repr } from "../values.js";

/** The five classes of value. */
export type FloatClass = "nan" | "infinite" | "zero" | "subnormal" | "normal";

/** How far apart `approxEq` lets two values be. One tolerance that holds is enough. */
export interface Tolerance<F> {
  /** The most steps from one value to the other. */
  readonly ulps?: number | bigint | undefined;
  /** The greatest difference, as a share of the larger magnitude. */
  readonly relative?: FloatLike | Repr<10> | F | undefined;
  /** The greatest difference. */
  readonly absolute?: FloatLike | Repr<10> | F | undefined;
}

/** The fields of a value, which equals `sign * mantissa * 2 ** exponent`. */
export interface Decoded {
  mantissa: bigint;
  exponent: number;
  sign: 1 | -1;
}

/** One member of the same type for each name. */
export type Members<Names extends string, Type> = { readonly [Name in Names]: Type };

type FormatName = "BITS" | "RADIX" | "MANTISSA_DIGITS" | "DIGITS" | `${"MIN" | "MAX"}_${"EXP" | "10_EXP"}`;

type LimitName =
  | `${"" | "NEG_"}${"ZERO" | "ONE" | "INFINITY"}`
  | ("TWO" | "EPSILON" | "NAN")
  | ("MIN" | "MAX" | "MIN_POSITIVE" | "MIN_POSITIVE_SUBNORMAL" | "MAX_SAFE_INTEGER");

/** The mathematical constants. */
export type MathConstantName =
  | ("PI" | "TAU" | "E" | "SQRT_2" | "FRAC_1_SQRT_2")
  | (`FRAC_PI_${2 | 3 | 4 | 6 | 8}` | "FRAC_1_PI" | "FRAC_2_PI" | "FRAC_2_SQRT_PI")
  | ("LN_2" | "LN_10" | "LOG2_E" | "LOG2_10" | "LOG10_E" | "LOG10_2");

type UnaryName =
  | ("neg" | "abs" | "recip" | "square" | "sqrt" | "signum")
  | ("floor" | "ceil" | "trunc" | "round" | "roundTiesEven" | "fract")
  | ("nextUp" | "nextDown" | "ulp");

type BinaryName =
  | ("add" | "sub" | "mul" | "div" | "rem" | "remainder" | "divEuclid" | "remEuclid")
  | ("squareAdd" | "sumOfSquares" | "midpoint" | "absSub")
  | ("copysign" | "min" | "max" | "minimum" | "maximum" | "clampMagnitude" | "nextAfter");

type PredicateName =
  | `is${"NaN" | "Infinite" | "Finite" | "Normal" | "Subnormal" | "Zero" | "Special" | "Integer"}`
  | `isSign${"Positive" | "Negative"}`;

/** The part of `FloatApi` with the format, constants, arithmetic, comparisons, bits and bytes. */
export interface CoreApi<F>
  extends
    Members<FormatName, number>,
    Members<LimitName | MathConstantName, F>,
    Members<UnaryName, (x: F) => F>,
    Members<BinaryName, (a: F, b: F) => F>,
    Members<"sum" | "product", (values: Iterable<F>) => F>,
    Members<"eq" | "ne" | "lt" | "le" | "gt" | "ge", (a: F, b: F) => boolean>,
    Members<PredicateName, (x: F) => boolean>,
    Members<`from${"Le" | "Be" | "Ne"}Bytes`, (bytes: Uint8Array) => F>,
    Members<`to${"Le" | "Be" | "Ne"}Bytes`, (x: F) => Uint8Array<ArrayBuffer>> {
  readonly NAME: string;
  readonly mulAdd: (a: F, b: F, c: F) => F;
  readonly clamp: (x: F, low: F, high: F) => F;
  readonly ldexp: (x: F, exponent: number) => F;
  readonly frexp: (x: F) => [F, number];
  readonly logB: (x: F) => number;
  readonly integerDecode: (x: F) => Decoded;
  readonly partialCmp: (a: F, b: F) => -1 | 0 | 1 | undefined;
  readonly totalCmp: (a: F, b: F) => -1 | 0 | 1;
  readonly approxEq: (a: F, b: F, tolerance?: Tolerance<F>) => boolean;
  readonly ulpsBetween: (a: F, b: F) => bigint;
  readonly classify: (x: F) => FloatClass;
  readonly isFloat: (value: unknown) => value is F;
  readonly from: (value: FloatLike | Repr<10> | F) => F;
  readonly random: (source?: () => number) => F;
  readonly fromNumber: (value: number) => F;
  readonly fromBits: (bits: bigint | number) => F;
  readonly readFloat: (view: DataView, offset: number, littleEndian?: boolean) => F;
  readonly toNumber: (x: F) => number;
  readonly toBigInt: (x: F) => bigint;
  readonly toExact: (x: F) => Exact;
  readonly toBits: (x: F) => bigint;
  readonly writeFloat: (view: DataView, offset: number, x: F, littleEndian?: boolean) => void;
}
