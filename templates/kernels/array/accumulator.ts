// A fixed-point number so long that it holds any sum of elements or of their products exactly (Kulisch).
//
// Cell `k` weighs `2 ** (32 * k)`. It is a signed 64-bit integer that gains less than 2^32 a term, so nothing carries
// for 2^31 terms; the caller asks for the carries long before that. A place counts bits up from the least subnormal,
// or in a sum of products from its square.
import { BYTES, SPECIAL_FIELD } from "./format";

/** How many 32-bit words hold a significand. */
export const WORDS: i32 = (BYTES + 3) / 4;

/** No term reaches the last two, which take the carries. */
const CELL_COUNT: i32 = (2 * SPECIAL_FIELD) / 32 + 2 * WORDS + 3;

const CELLS: usize = memory.data(8 * CELL_COUNT, 16);

/** Where `finish` leaves the sum, as 32-bit integers: its sign, its lowest and highest digit, and then the digits. */
export const TOTAL: usize = memory.data(12 + 4 * CELL_COUNT, 16);
const DIGITS: usize = TOTAL + 12;

/** The cells from `firstCell` up to `endCell` are in use. */
let firstCell: i32 = CELL_COUNT;
let endCell: i32 = 0;

/** Whether an element was infinite or NaN. The cells then mean nothing. */
let metSpecial: bool = false;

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

/** Brings each cell in use into the range from 0 to 2^32 - 1. One more is left with the sign, and under 2^32 in size. */
export function carry(): void {
  if (endCell === 0) return;
  endCell = min(endCell + 1, CELL_COUNT);
  for (let cell = CELLS + 8 * firstCell; cell < CELLS + 8 * (endCell - 1); cell += 8) {
    const value = load<i64>(cell);
    store<i64>(cell, value & 0xffffffff);
    store<i64>(cell, load<i64>(cell, 8) + (value >> 32), 8);
  }
}

/**
 * Moves the sum to `TOTAL`, as a sign and a magnitude, and starts again from zero. The lowest and the highest digit are
 * not 0, so a sum of zero has the lowest above the highest. It tells whether all elements were finite.
 */
export function finish(): bool {
  carry();
  const negative = endCell > 0 && load<i64>(CELLS + 8 * (endCell - 1)) < 0;
  let low = CELL_COUNT;
  let high = 0;
  let rest: i64 = 0;
  for (let k = firstCell; k < endCell; k++) {
    const value = load<i64>(CELLS + 8 * k);
    rest = (rest >> 32) + (negative ? -value : value);
    store<i64>(CELLS + 8 * k, 0);
    store<u32>(DIGITS + 4 * k, rest as u32);
    if ((rest as u32) === 0) continue;
    low = min(low, k);
    high = k;
  }
  store<i32>(TOTAL, negative as i32);
  store<i32>(TOTAL, low, 4);
  store<i32>(TOTAL, high, 8);

  const isFinite = !metSpecial;
  firstCell = CELL_COUNT;
  endCell = 0;
  metSpecial = false;
  return isFinite;
}
