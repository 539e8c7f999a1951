// Comparisons and choices of the values at addresses.
import { BYTES } from "../../array/format";
import { top } from "../../array/wide/element";
import { ONE, SIGN, standIn } from "../../wide/arithmetic/format";

/** The union of all limbs but the top one. @inline */
function lowerLimbs(a: usize): u64 {
  let union: u64 = 0;
  for (let limb = 0; limb < BYTES - 8; limb += 8) union |= load<u64>(a + limb);
  return union;
}

/** A double with the sign of `a - b`; NaN if either is NaN. */
export function difference(a: usize, b: usize): f64 {
  const x = standIn(top(a), lowerLimbs(a));
  const y = standIn(top(b), lowerLimbs(b));
  if (x !== y) return x - y;
  if (x === 0) return 0;

  // The signs are the same, and the patterns are in the order of the magnitudes.
  for (let limb = BYTES - 8; limb >= 0; limb -= 8) {
    const aLimb = load<u64>(a + limb);
    const bLimb = load<u64>(b + limb);
    if (aLimb !== bLimb) return aLimb > bLimb === top(a) < SIGN ? 1 : -1;
  }
  return 0;
}

/** Stores 1 or +0. */
export function storeCondition(out: usize, holds: bool): void {
  for (let limb = 0; limb < BYTES - 8; limb += 8) store<u64>(out + limb, 0);
  store<u64>(out, holds ? ONE : 0, BYTES - 8);
}

/** Stores `a ? b : c`. */
export function choose(out: usize, a: usize, b: usize, c: usize): void {
  const chosen = top(a) !== 0 ? b : c;
  for (let limb = 0; limb < BYTES; limb += 8) store<u64>(out + limb, load<u64>(chosen + limb));
}

/** Whether any of `count` conditions holds. */
export function holdsAnywhere(a: usize, count: i32): bool {
  for (let at = 0; at < count * BYTES; at += BYTES) if (top(a + at) !== 0) return true;
  return false;
}
