import type { CastOptions, IntOf, IntType } from "../integer/types.js";
import type { Result } from "../result.js";
import type { FloatLike, Repr, Rounding } from "../values.js";

/** The characters that split a number, as `parseWith` reads them. */
export interface Separators {
  /** Stands before the fraction. The default is `"."`, or `","` if `group` is `"."`. */
  readonly decimal?: string | undefined;
  /** Stands between groups of digits. Any space stands for all, and so does any apostrophe. The default is none. */
  readonly group?: string | undefined;
}

/** The options of `parseWith`. */
export interface ParseOptions extends Separators {
  /** A tag such as `"de-CH"`, for the separators of the engine's `Intl.NumberFormat`. `decimal` and `group` win over it. */
  readonly locale?: string | undefined;
  /** Also read the exponents of `1.0D+03` and `1.0Q-5`, and one of three digits with no letter, as in `0.58-104`. */
  readonly fortran?: boolean | undefined;
  /** Also read `(12)` and `12-` as -12. */
  readonly accounting?: boolean | undefined;
}

/** How `toNiceString` lays a number out. */
export interface NiceOptions {
  /** How many decimals to round to, 8 by default. `"compact"` rounds to 8 and drops the zeros at the end. */
  readonly decimals?: number | "compact" | undefined;
  /** Stands before the fraction. The default is `"."`, or `","` if `group` is `"."`. */
  readonly decimal?: string | undefined;
  /** Stands between groups of three digits, and may be empty. The default is `","`, or `"."` if `decimal` is `","`. */
  readonly group?: string | undefined;
  /** What to show from 2^64 up: only that `"bound"`, which is the default, or all `"digits"`. */
  readonly overflow?: "bound" | "digits" | undefined;
}

/** A value rounded to eight decimals and taken apart for display. `fraction` counts hundred-millionths. */
export type FloatKind =
  | { readonly kind: "nan" | "zero" | "infinity" }
  | { readonly kind: "overflow"; readonly negative: boolean }
  | { readonly kind: "normal"; readonly integer: bigint; readonly fraction: number; readonly negative: boolean };

/** The options of `toInt`. */
export interface ToIntOptions extends CastOptions {
  /** How a fraction becomes an integer, before the range is checked. The default is `"trunc"`; `"exact"` refuses it. */
  readonly round?: Rounding | "exact" | undefined;
}

/** The part of `FloatApi` that reads and prints text. */
export interface TextApi<F> {
  readonly parse: (text: string) => F;
  readonly tryParse: (text: string) => Result<F>;
  readonly parseWith: (text: string, options: ParseOptions) => F;
  readonly toString: (x: F) => string;
  readonly toFixed: (x: F, decimals?: number) => string;
  readonly toExponential: (x: F, decimals?: number) => string;
  readonly toPrecision: (x: F, digits?: number) => string;
  readonly toHex: (x: F) => string;
  readonly toRoundedString: (x: F) => string;
  readonly toNiceString: (x: F, options?: NiceOptions) => string;
  readonly floatKind: (x: F) => FloatKind;
}

/** The part of `FloatApi` with the checked and directed conversions. */
export interface ConversionApi<F> {
  readonly fromRounded: (value: FloatLike | Repr<10> | F, rounding: Rounding) => F;
  readonly fromLossless: (value: FloatLike | Repr<10> | F) => F;
  readonly tryFromLossless: (value: FloatLike | Repr<10> | F) => Result<F>;
  readonly tryToNumber: (x: F) => Result<number>;
  readonly toInt: <Type extends IntType>(x: F, type: Type, options?: ToIntOptions) => IntOf<Type>;
  readonly tryToInt: <Type extends IntType>(x: F, type: Type, options?: ToIntOptions) => Result<IntOf<Type>>;
}
