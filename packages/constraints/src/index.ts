export type { Decoded, FloatClass, Tolerance } from "./api/core.js";
export type { FloatApi } from "./api/float-api.js";
export type { FloatKind, NiceOptions, Separators, ToIntOptions } from "./api/text.js";
export { type Failure, FloatError, type FloatErrorKind } from "./error.js";
export { castInt, tryCastInt } from "./integer/cast.js";
export type { CastOptions, IntOf, IntType, Overflow } from "./integer/types.js";
export { type Result, unwrap } from "./result.js";
export type { AnyFloat, Exact, FloatLike, Repr, Rounding } from "./values.js";
