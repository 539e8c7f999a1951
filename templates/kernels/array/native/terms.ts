// Significands of one sign and exponent add as plain integers, in a bin of their own, and reach the accumulator only
// when it is full or the sum is read (Neal's large superaccumulator, 2015). So a term costs the same at any exponent.
import { A, B } from "@binade/memory/kernels/slots";
import { deposit, placeOf } from "../accumulator";
import { BYTES, EXPONENT_BITS, PRECISION, SPECIAL_FIELD } from "../format";

const BIN_COUNT: i32 = 2 << EXPONENT_BITS;
const BINS: usize = memory.data(8 * BIN_COUNT, 16);
/** A product of significands that is too long for a bin goes in two parts, this many places apart. */
const PART_BITS: i32 = 53;
/** The bins of products are signed, and there is one for each place. */
const PRODUCT_BIN_COUNT: i32 = BIN_COUNT + 56;
const PRODUCT_BINS: usize = memory.data(8 * PRODUCT_BIN_COUNT, 16);
const LEADING_BIT: u64 = (1 as u64) << (PRECISION - 1);

/** Up to this many terms go straight through their bins, which takes less time than to search all bins for them. */
const FEW: i32 = BIN_COUNT / 32;

/** Which bins may hold something. A sum has either terms or products, and ends with `flush`. */
let holdsTerms: bool = false;
let holdsProducts: bool = false;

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

/** The significand of a pattern. @inline */
function significandOf(bits: u64): u64 {
  return (bits & (LEADING_BIT - 1)) | select<u64>(LEADING_BIT, 0, fieldOf(bits));
}

/** The exponent field of a pattern. @inline */
function fieldOf(bits: u64): i32 {
  return ((bits >> (PRECISION - 1)) as i32) & SPECIAL_FIELD;
}

/** Adds `count` elements to the bins, which they leave at once if they `areFew`. @inline */
function binTerms(count: i32, areFew: bool): void {
  for (let address = A; address < A + BYTES * count; address += BYTES) {
    const bits = pattern(address);
    const index = (bits >> (PRECISION - 1)) as i32;
    const total = load<u64>(8 * index, BINS) + significandOf(bits);
    store<u64>(8 * index, total, BINS);
    if (areFew ? total !== 0 : (total as i64) < 0) emptyBin(index);
  }
}

/** Adds `count` elements to the sum. */
export function addTerms(count: i32): void {
  if (count <= FEW) return binTerms(count, true);
  holdsTerms = true;
  binTerms(count, false);
}

function emptyProductBin(place: i32): void {
  const bin = PRODUCT_BINS + 8 * place;
  const total = load<i64>(bin);
  store<i64>(bin, abs(total));
  deposit(bin, 2, place, total < 0 ? 1 : 0);
  store<i64>(bin, 0);
}

/** Adds a `part` under 2^54 to a bin, which stays within ±2^62. `sign` is -1 or 0. @inline */
function addPart(place: i32, part: u64, sign: i64, areFew: bool): void {
  const total = load<i64>(8 * place, PRODUCT_BINS) + (((part as i64) ^ sign) - sign);
  store<i64>(8 * place, total, PRODUCT_BINS);
  if (areFew ? total !== 0 : (total ^ (total << 1)) < 0) emptyProductBin(place);
}

/** As `binTerms`, for the products of `count` pairs of elements. @inline */
function binProducts(count: i32, areFew: bool): void {
  for (let offset = 0; offset < BYTES * count; offset += BYTES) {
    const a = pattern(A + offset);
    const b = pattern(B + offset);
    const place = placeOf(fieldOf(a)) + placeOf(fieldOf(b));
    const sign = (((a ^ b) << (64 - 8 * BYTES)) as i64) >> 63;
    const left = significandOf(a);
    const right = significandOf(b);
    if (BYTES < 8) {
      addPart(place, left * right, sign, areFew);
    } else {
      // Long multiplication by halves. The middle products have 54 bits together, and the highest has 42.
      const lowest = (left & 0xffffffff) * (right & 0xffffffff);
      const middle = (left >> 32) * (right & 0xffffffff) + (left & 0xffffffff) * (right >> 32) + (lowest >> 32);
      addPart(place, (left * right) & (((1 as u64) << PART_BITS) - 1), sign, areFew);
      addPart(
        place + PART_BITS,
        (((left >> 32) * (right >> 32)) << (64 - PART_BITS)) + (middle >> (PART_BITS - 32)),
        sign,
        areFew,
      );
    }
  }
}

/** Adds the products of `count` pairs of elements to the sum. */
export function addProducts(count: i32): void {
  if (count <= FEW) return binProducts(count, true);
  holdsProducts = true;
  binProducts(count, false);
}

/** Whether the eight bins from `address` on are empty, as nearly all are. @inline */
function areEmpty(address: usize): bool {
  const first = v128.or(v128.load(address), v128.load(address, 16));
  return !v128.any_true(v128.or(first, v128.or(v128.load(address, 32), v128.load(address, 48))));
}

/** Moves what the bins hold into the accumulator. */
export function flush(): void {
  if (!holdsTerms && !holdsProducts) return;
  const bins = holdsProducts ? PRODUCT_BINS : BINS;
  const count = holdsProducts ? PRODUCT_BIN_COUNT : BIN_COUNT;
  for (let first = 0; first < count; first += 8) {
    if (areEmpty(bins + 8 * first)) continue;
    for (let index = first; index < first + 8; index++) {
      if (load<u64>(bins + 8 * index) === 0) continue;
      if (holdsProducts) emptyProductBin(index);
      else emptyBin(index);
    }
  }
  holdsTerms = holdsProducts = false;
}
