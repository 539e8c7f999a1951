// Significands of one sign and exponent add as plain integers, in a bin of their own, and reach the accumulator only
// when it is full or the sum is read (Neal's large superaccumulator, 2015). So a term costs the same at any exponent.
import { deposit, placeOf } from "../accumulator";
import { BYTES, EXPONENT_BITS, PRECISION, SPECIAL_FIELD } from "../format";
import { A } from "../slots";

const BIN_COUNT: i32 = 2 << EXPONENT_BITS;
const BINS: usize = memory.data(8 * BIN_COUNT, 16);
const LEADING_BIT: u64 = (1 as u64) << (PRECISION - 1);

function emptyBin(index: i32): void {
  const bin = BINS + 8 * index;
  deposit(bin, 2, placeOf(index & SPECIAL_FIELD), index >> EXPONENT_BITS);
  store<u64>(bin, 0);
}

/** The bit pattern of the element at `address`. @inline */
function pattern(address: usize): u64 {
  if (BYTES === 1) return load<u8>(address);
  if (BYTES === 2) return load<u16>(address);
  return BYTES === 4 ? load<u32>(address) : load<u64>(address);
}

/** Adds `count` elements to the bins. */
export function addTerms(count: i32): void {
  for (let address = A; address < A + BYTES * count; address += BYTES) {
    const bits = pattern(address);
    const index = (bits >> (PRECISION - 1)) as i32;
    const significand = (bits & (LEADING_BIT - 1)) | select<u64>(LEADING_BIT, 0, index & SPECIAL_FIELD);
    const total = load<u64>(8 * index, BINS) + significand;
    store<u64>(8 * index, total, BINS);
    if ((total as i64) < 0) emptyBin(index);
  }
}

/** Moves what the bins hold into the accumulator. */
export function flush(): void {
  for (let index = 0; index < BIN_COUNT; index++) {
    if (load<u64>(8 * index, BINS) !== 0) emptyBin(index);
  }
}
