import { type Failure, FloatError, type FloatErrorKind } from "./error.js";

/** What the `try…` functions return: a value, or the reason why there is none. */
export type Result<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Failure };

/** A result that holds `value`. */
export function succeed<T>(value: T): Result<T> {
  return { ok: true, value };
}

/** A failed result. */
export function fail(kind: FloatErrorKind, value: unknown, message: string): Result<never> {
  return { ok: false, error: { kind, value, message } };
}

/**
 * The value of a result.
 *
 * @throws {@link FloatError} if the result is a failure.
 * @example
 * unwrap(tryParse("1.5")); // 1.5
 */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  const { kind, value, message } = result.error;
  throw new FloatError(kind, value, message);
}
