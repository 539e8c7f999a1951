import type { MathApi } from "../generated/math.js";
import type { CoreApi } from "./core.js";
import type { ConversionApi, TextApi } from "./text.js";

/**
 * The main entry of any precision, for code that is generic over precision. Call it; do not implement it, since it
 * gains members.
 *
 * @example
 * function mean<F>(f: FloatApi<F>, xs: F[]): F {
 *   return f.div(f.sum(xs), f.from(xs.length));
 * }
 * mean(f128, xs);
 */
export interface FloatApi<F> extends CoreApi<F>, MathApi<F>, TextApi<F>, ConversionApi<F> {}
