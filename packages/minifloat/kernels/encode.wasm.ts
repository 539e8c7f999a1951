// Encodes a chunk of singles or doubles in any format. The codes go to the result's slot, and MX scales to slot C.
import { C } from "@binade/memory/kernels/slots";
import { maxExponent, rankWords, writeCodes } from "./codes";
import { divideWords, DOUBLES, gatherDoubles } from "./quotients";
import { BIAS, BLOCK_SIZE, clearWords, FRACTION_BITS, gatherWords, greatestMagnitude, INFINITY, WORDS } from "./words";

export * from "@binade/memory/kernels/slots";
export { setCodes, setFormat, setRounding, setSigns } from "./codes";
export { greatest, quantizeElements, quantizeScales } from "./nvfp4";
export { setDivisor } from "./quotients";
export { hasNaN, hasNegative } from "./words";

/** Those of E8M0. */
const SCALE_BIAS = 127;
const NAN_SCALE = 0xff;

const FRACTION: i32 = (1 << FRACTION_BITS) - 1;

export function encode(count: i32, floatSize: i32): void {
  gatherWords(count, floatSize);
  rankWords(0, count, 0);
  writeCodes(count);
}

/** Encodes each value over the divisor. */
export function encodeQuotients(count: i32, floatSize: i32): void {
  gatherDoubles(count, floatSize);
  divideWords(DOUBLES, 0, count, 1);
  rankWords(0, count, 0);
  writeCodes(count);
}

/** As src/quantize.ts does. A scale doubles if the fraction of its block's greatest word exceeds that of `limitWord`. */
export function quantize(count: i32, floatSize: i32, limitWord: i32): void {
  gatherWords(count, floatSize);
  for (let first = 0; first < count; first += BLOCK_SIZE) {
    const end = first + BLOCK_SIZE;
    const greatest = greatestMagnitude(WORDS, first, end);
    const exponent = (greatest >> FRACTION_BITS) - BIAS + <i32>((greatest & FRACTION) > (limitWord & FRACTION));
    const scale = min(max(exponent - maxExponent, -SCALE_BIAS), SCALE_BIAS);
    store<u8>(C + first / BLOCK_SIZE, greatest < INFINITY ? scale + SCALE_BIAS : NAN_SCALE);

    if (greatest >= INFINITY) clearWords(first, end);
    rankWords(first, end, scale);
  }
  writeCodes(count);
}
