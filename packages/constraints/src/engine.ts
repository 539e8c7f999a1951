// An engine may end BigInt where it likes: Hermes does at 2^16 bits, and Firefox, QuickJS and others at 2^20.
import { fail, type Result, succeed, unwrap } from "./result.js";

/** The result of `compute`, or a `Limit` if that outgrows the engine's BigInt. It must run none of the user's code. */
export function tryWithinBigInt<T>(operation: string, value: unknown, compute: () => T): Result<T> {
  try {
    return succeed(compute());
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail("Limit", value, `${operation}: this takes a longer BigInt than the engine has (${error.message})`);
  }
}

/** {@link tryWithinBigInt}, which throws its failure. */
export function withinBigInt<T>(operation: string, value: unknown, compute: () => T): T {
  return unwrap(tryWithinBigInt(operation, value, compute));
}

/** Hermes takes any longer shift, either way, for a much shorter one. */
const LONGEST_SHIFT = 65_536n;
const LONGEST_RIGHT_SHIFT = -65_536n;

/** `n << places`, for `places` of either sign and any size. The result is right, or the engine throws. */
export function shift(n: bigint, places: bigint): bigint {
  if (places > LONGEST_SHIFT) return (n << LONGEST_SHIFT) << (places - LONGEST_SHIFT);
  return places < LONGEST_RIGHT_SHIFT ? (n >> LONGEST_SHIFT) << (places + LONGEST_SHIFT) : n << places;
}
