// A sum in two doubles, `hi + lo`, in each of two lanes. Every addition's error is found exactly. That of `hi` goes into
// `lo`, and the magnitude of that of `lo` goes into `slack`. So the true sum is within `slack` of `hi + lo`, but for the
// roundings of `slack` itself; a slack of 0 means that it is exact. After any overflow or NaN, the slack is not finite.
import { RESULT } from "@binade/memory/kernels/slots";
import { add, both, sumError } from "./doubles";

let hi: v128 = f64x2(0, 0);
let lo: v128 = f64x2(0, 0);
let slack: v128 = f64x2(0, 0);

/** Allows for terms that were off by up to `error`. @inline */
export function widen(error: v128): void {
  slack = add(slack, error);
}

/** Adds `term` to `hi`, and gives what that loses. @inline */
function addToHi(term: v128): v128 {
  const before = hi;
  const sum = add(before, term);
  hi = sum;
  return sumError(before, term, sum);
}

/** Adds `term` to `lo`, and gives the magnitude of what that loses. @inline */
function addToLo(term: v128): v128 {
  const before = lo;
  const sum = add(before, term);
  lo = sum;
  return f64x2.abs(sumError(before, term, sum));
}

/** Adds `term`. @inline */
export function include(term: v128): void {
  widen(addToLo(addToHi(term)));
}

/** Adds `head + tail`, where `tail` is far the smaller. @inline */
export function includePair(head: v128, tail: v128): void {
  const lost = addToHi(head);
  const small = add(lost, tail);
  widen(add(addToLo(small), f64x2.abs(sumError(lost, tail, small))));
}

/** Zeroes the bytes of a slot from `length` up to a multiple of `step`, so that a last vector adds nothing more. @inline */
export function pad(slot: usize, length: i32, step: i32): void {
  for (let at = length; at % step !== 0; at++) store<u8>(slot + at, 0);
}

/** @inline */
function swapped(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

/** Joins the lanes, leaves `hi`, `lo` and `slack` as three doubles in the result's slot, and starts again from zero. */
export function finishEstimate(): void {
  widen(swapped(slack));
  includePair(swapped(hi), swapped(lo));
  v128.store64_lane(RESULT, hi, 0);
  v128.store64_lane(RESULT + 8, lo, 0);
  v128.store64_lane(RESULT + 16, slack, 0);
  hi = lo = slack = both(0);
}
