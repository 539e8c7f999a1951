// Compensated sums of a narrow format. Its products are exact in doubles, and nothing overflows or underflows there.
import { A, B } from "@binade/memory/kernels/slots";
import { BYTES } from "../format";
import { include, pad, widen } from "../native/compensated";
import { add, both, mul } from "../native/doubles";
import { high, low } from "./fused";
import { read } from "./lanes";

/** How many elements are added plainly before their sum joins the estimate. */
const BLOCK: i32 = 256;

/** 2^-46. In a block a term meets at most 65 roundings of 2^-53, so a lane errs by about half this of its magnitudes. */
const BLOCK_ERROR: f64 = 1.0 / (((1 as u64) << 46) as f64);

/** Sums this short often lie exactly on a tie, which only an estimate with no slack can settle. */
const SHORT: i32 = 64;

/** The first two of four terms. @inline */
function lowTerms(a: v128, b: v128, ofProducts: bool): v128 {
  return ofProducts ? mul(low(a), low(b)) : low(a);
}

/** The last two of four terms. @inline */
function highTerms(a: v128, b: v128, ofProducts: bool): v128 {
  return ofProducts ? mul(high(a), high(b)) : high(a);
}

/** @inline */
function includeEach(count: i32, ofProducts: bool): void {
  for (let i = 0; i < count; i += 4) {
    const a = read(A, i);
    const b = read(B, i);
    include(lowTerms(a, b, ofProducts));
    include(highTerms(a, b, ofProducts));
  }
}

/** @inline */
function includeBlock(start: i32, end: i32, ofProducts: bool): void {
  let total = both(0);
  let magnitudes = both(0);
  let i = start;
  do {
    const a = read(A, i);
    const b = read(B, i);
    const first = lowTerms(a, b, ofProducts);
    const second = highTerms(a, b, ofProducts);
    total = add(total, add(first, second));
    magnitudes = add(magnitudes, add(f64x2.abs(first), f64x2.abs(second)));
  } while ((i += 4) < end);
  include(total);
  widen(mul(magnitudes, both(BLOCK_ERROR)));
}

/** @inline */
function estimate(count: i32, ofProducts: bool): void {
  pad(A, BYTES * count, 4 * BYTES);
  pad(B, BYTES * count, 4 * BYTES);
  if (count <= SHORT) includeEach(count, ofProducts);
  else for (let i = 0; i < count; i += BLOCK) includeBlock(i, min(i + BLOCK, count), ofProducts);
}

/** Adds `count` elements to the estimate. */
export function estimateTerms(count: i32): void {
  estimate(count, false);
}

/** Adds the products of `count` pairs of elements to the estimate. */
export function estimateProducts(count: i32): void {
  estimate(count, true);
}
