// What each rounding asks of the arithmetic. A module that never calls `useRounding` rounds to nearest with ties to even,
// and the compiler leaves the other roundings out of it.
import { SIGN } from "./format";

// As `checkRounding` of src/rounded/direction.ts numbers them.
const NEAREST_EVEN = 0;
const NEAREST_AWAY = 1;
const TRUNC = 2;
const FLOOR = 3;

/** The guard limb of a tie. */
const HALF: u64 = u64(1) << 63;

let rounding: i32 = NEAREST_EVEN;

/** Sets the rounding of the operations that follow. @inline */
export function useRounding(index: i32): void {
  rounding = index;
}

/** The guard limb at which the result changes: that of a tie, or that of a value. @inline */
export function breakpoint(): u64 {
  return rounding <= NEAREST_AWAY ? HALF : 0;
}

/** Whether every result of this sign goes towards zero. @inline */
export function truncates(sign: u64): bool {
  return rounding >= TRUNC && (rounding === TRUNC || (rounding === FLOOR) === (sign === 0));
}

/** 1 if a result with this guard limb, and this limb above it, goes away from zero. @inline */
export function increment(sign: u64, guard: u64, last: u64): u64 {
  // With the last kept bit below it, the guard limb is over a half just when ties to even round up.
  if (rounding === NEAREST_EVEN) return u64((guard | (last & 1)) > HALF);
  return rounding === NEAREST_AWAY ? guard >> 63 : u64(guard !== 0) & u64(!truncates(sign));
}

/** The sign of the zero that is left when terms cancel. @inline */
export function cancelledSign(): u64 {
  return rounding === FLOOR ? SIGN : 0;
}
