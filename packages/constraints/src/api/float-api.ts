import type { MathApi } from "../generated/math.js";
import type { IntOf, IntType } from "../integer/types.js";
import type { Result } from "../result.js";
import type { AnyFloat } from "../values.js";
import type { CoreApi } from "./core.js";
import type { ConversionApi, TextApi, ToIntOptions } from "./text.js";

/**
 * The main entry of any precision, for code that is generic over precision. Call it; do not implement it, since it
 * gains members. Declare `F extends AnyFloat` if the `from` of another precision is to take an `F`.
 *
 * @example
 * function mean<F>(f: FloatApi<F>, xs: F[]): F {
 *   return f.div(f.sum(xs), f.from(xs.length));
 * }
 * mean(f128, xs);
 */
export interface FloatApi<F> extends CoreApi<F>, MathApi<F>, TextApi<F>, ConversionApi<F> {}

/** A function as a method, whose parameters the compiler lets a narrower function stand in for. */
type AsMethod<T> = T extends (...args: infer Args) => infer Value ? { method(...args: Args): Value }["method"] : T;

type Loosened<Api> = { readonly [Name in keyof Api]: AsMethod<Api[Name]> };

/**
 * The main entry of a precision that is picked at run time. Its values are `AnyFloat`s, so the compiler does not keep
 * those of two picks apart: convert between them with `from`.
 *
 * @example
 * const f: AnyFloatApi = { f32, f128 }[choice];
 * f.toString(f.sqrt(f.TWO));
 */
export interface AnyFloatApi extends Loosened<Omit<FloatApi<AnyFloat>, "isFloat" | "toInt" | "tryToInt">> {
  // `AsMethod` would lose a type guard or a type parameter.
  isFloat(value: unknown): value is AnyFloat;
  toInt<Type extends IntType>(x: AnyFloat, type: Type, options?: ToIntOptions): IntOf<Type>;
  tryToInt<Type extends IntType>(x: AnyFloat, type: Type, options?: ToIntOptions): Result<IntOf<Type>>;
}
