import { A } from "@binade/memory/kernels/slots";
import { deposit, placeOf, WORDS } from "../accumulator";
import { BYTES } from "../format";
import { isZero, signBit, unpack } from "../significand";

const SIGNIFICAND: usize = memory.data(BYTES, 16);

/** Adds `count` elements to the accumulator. */
export function addTerms(count: i32): void {
  for (let address = A; address < A + BYTES * count; address += BYTES) {
    const place = placeOf(unpack(address, SIGNIFICAND));
    if (!isZero(SIGNIFICAND)) deposit(SIGNIFICAND, WORDS, place, signBit(address));
  }
}
