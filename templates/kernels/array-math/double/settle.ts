// The rounding test, on two doubles at a time. The tests put a recorder in place of this file.
import { add, sub } from "../../array/native/doubles";

/** The double that all within `error` of `head + tail` rounds to, or else NaN, as in `isSettled`. @inline */
export function settle(head: v128, tail: v128, error: v128): v128 {
  const hi = add(head, tail);
  const lo = add(sub(head, hi), tail);
  return v128.or(hi, f64x2.ne(add(hi, sub(lo, error)), add(hi, add(lo, error))));
}
