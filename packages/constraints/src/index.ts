export type { Decoded, FloatClass, Tolerance } from "./api/core.js";
export type { FloatApi } from "./api/float-api.js";
export { type Failure, FloatError, type FloatErrorKind } from "./error.js";
export { type Result, unwrap } from "./result.js";
export type { AnyFloat, Exact, FloatLike, Repr, Rounding } from "./values.js";
