import { A, B } from "@binade/memory/kernels/slots";
import { deposit, placeOf, WORDS } from "../accumulator";
import { BYTES } from "../format";
import { isZero, signBit, unpack } from "../significand";

const LEFT: usize = memory.data(4 * WORDS, 16);
const RIGHT: usize = memory.data(4 * WORDS, 16);
const PRODUCT: usize = memory.data(8 * WORDS, 16);

/** Long multiplication. A product of two words and two more words just fit in 64 bits. @inline */
function multiply(): void {
  for (let i = 0; i < 4 * WORDS; i += 4) {
    const factor = load<u32>(LEFT + i) as u64;
    let carry: u64 = 0;
    for (let j = 0; j < 4 * WORDS; j += 4) {
      carry += factor * load<u32>(RIGHT + j) + (i === 0 ? 0 : load<u32>(PRODUCT + i + j));
      store<u32>(PRODUCT + i + j, carry as u32);
      carry >>= 32;
    }
    store<u32>(PRODUCT + i + 4 * WORDS, carry as u32);
  }
}

/** Adds the products of `count` pairs of elements to the accumulator. */
export function addProducts(count: i32): void {
  for (let offset = 0; offset < BYTES * count; offset += BYTES) {
    const place = placeOf(unpack(A + offset, LEFT)) + placeOf(unpack(B + offset, RIGHT));
    if (isZero(LEFT) || isZero(RIGHT)) continue;
    multiply();
    deposit(PRODUCT, 2 * WORDS, place, signBit(A + offset) ^ signBit(B + offset));
  }
}
