// A fixed-point number so long that it holds any sum of elements or of their products exactly (Kulisch).
//
// Cell `k` weighs `2 ** (32 * k)`. It is a signed 64-bit integer that gains less than 2^32 a term, so nothing carries
// for 2^31 terms; the caller empties the cells long before that. A place counts bits up from the least subnormal, or in
// a sum of products from its square.
import { BYTES, SPECIAL_FIELD } from "./format";

/** How many 32-bit words hold a significand. */
export const WORDS: i32 = (BYTES + 3) / 4;

const CELL_COUNT: i32 = (2 * SPECIAL_FIELD) / 32 + 2 * WORDS + 3;

export const CELLS: usize = memory.data(8 * CELL_COUNT, 16);

/** The cells from `firstCell` up to `endCell` are in use. */
export let firstCell: i32 = CELL_COUNT;
export let endCell: i32 = 0;

/** Whether an element was infinite or NaN. The cells then mean nothing. */
export let metSpecial: bool = false;

/** The place of the last bit of an element with this exponent field. It takes note of special ones. @inline */
export function placeOf(field: i32): i32 {
  if (field === SPECIAL_FIELD) metSpecial = true;
  return max(field - 1, 0);
}

/** Adds or subtracts the integer of `count` words at `address`, with its last bit at `place`. @inline */
export function deposit(address: usize, count: i32, place: i32, negative: i32): void {
  const first = place >> 5;
  firstCell = min(firstCell, first);
  endCell = max(endCell, first + count + 1);

  const sign = (1 - 2 * negative) as i64;
  let cell = CELLS + 8 * first;
  let shifted: u64 = 0;
  for (let k = 0; k < count; k++, cell += 8) {
    shifted = (shifted >> 32) | ((load<u32>(address + 4 * k) as u64) << (place & 31));
    store<i64>(cell, load<i64>(cell) + sign * (shifted & 0xffffffff));
  }
  store<i64>(cell, load<i64>(cell) + sign * (shifted >> 32));
}

/** Takes the empty cells at each end out of use. A zero term would else have the caller read all down to place 0. */
export function trim(): void {
  while (firstCell < endCell && load<i64>(CELLS + 8 * firstCell) === 0) firstCell++;
  while (firstCell < endCell && load<i64>(CELLS + 8 * (endCell - 1)) === 0) endCell--;
}

/** Starts again from zero. */
export function clear(): void {
  for (let k = firstCell; k < endCell; k++) store<i64>(CELLS + 8 * k, 0);
  firstCell = CELL_COUNT;
  endCell = 0;
  metSpecial = false;
}
