import { WORDS } from "./accumulator";
import { BYTES, PRECISION, SPECIAL_FIELD } from "./format";

/** The offset of the word with the sign and the exponent field. */
const HEAD: i32 = 4 * (WORDS - 1);
const HEAD_FRACTION_BITS: i32 = PRECISION - 1 - 8 * HEAD;

/** The word with the sign and the exponent field of the element at `address`; all of a shorter element. @inline */
function head(address: usize): u32 {
  if (BYTES === 1) return load<u8>(address);
  return BYTES === 2 ? load<u16>(address) : load<u32>(address + HEAD);
}

/** The sign bit of the element at `address`. @inline */
export function signBit(address: usize): i32 {
  return head(address) >> (8 * (BYTES - HEAD) - 1);
}

/** Copies the significand of the element at `address` to `target`, and gives its exponent field. @inline */
export function unpack(address: usize, target: usize): i32 {
  const field: i32 = (head(address) >> HEAD_FRACTION_BITS) & SPECIAL_FIELD;
  const fraction = head(address) & ((1 << HEAD_FRACTION_BITS) - 1);
  for (let offset = 0; offset < HEAD; offset += 4) store<u32>(target + offset, load<u32>(address + offset));
  store<u32>(target + HEAD, fraction | (min(field, 1) << HEAD_FRACTION_BITS));
  return field;
}

/** Whether what `unpack` left at `address` is zero. Its place is 0, and a sum need not reach down there. @inline */
export function isZero(address: usize): bool {
  for (let offset = HEAD; offset >= 0; offset -= 4) if (load<u32>(address + offset) !== 0) return false;
  return true;
}
