import type { Rule } from "./constraint/rule.js";
import { type Failure, FloatError, type FloatErrorKind } from "./error.js";
import { failureToJson, isPlainJson } from "./json.js";

/** What the `try…` functions return: a value, or the reason why there is none. */
export type Result<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Failure };

/** A result that holds `value`. */
export function succeed<T>(value: T): Result<T> {
  return { ok: true, value };
}

/** A failed result. */
export function fail(kind: FloatErrorKind, value: unknown, message: string, rule?: Rule): Result<never> {
  const error = rule ? { kind, value, message, rule } : { kind, value, message };
  // As a hidden field it leaves the failure plain data, which can be cloned and compared.
  if (!isPlainJson(value)) Object.defineProperty(error, "toJSON", { value: failureToJson });
  return { ok: false, error };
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
  throw Object.assign(new FloatError(kind, value, message), result.error);
}
