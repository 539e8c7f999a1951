// Encodes a chunk of singles or doubles in any format. The codes go to the result's slot, and MX scales to slot C.
import { C } from "@binade/memory/kernels/slots";
import { maxExponent, rankWords, writeCodes } from "./codes";
import { BIAS, BLOCK_SIZE, clearWords, FRACTION_BITS, gatherWords, greatestMagnitude, INFINITY } from "./words";

export * from "@binade/memory/kernels/slots";
export { setCodes, setFormat, setRounding, setSigns } from "./codes";
export { BLOCK_SIZE, hasNaN, hasNegative } from "./words";

/** Those of E8M0. */
const SCALE_BIAS = 127;
const NAN_SCALE = 0xff;

export function encode(count: i32, floatSize: i32): void {
  gatherWords(count, floatSize);
  rankWords(0, count, 0);
  writeCodes(count);
}

/** As src/quantize.ts does. */
export function quantize(count: i32, floatSize: i32): void {
  gatherWords(count, floatSize);
  for (let first = 0; first < count; first += BLOCK_SIZE) {
    const end = first + BLOCK_SIZE;
    const greatest = greatestMagnitude(first, end);
    const scale = min(max((greatest >> FRACTION_BITS) - BIAS - maxExponent, -SCALE_BIAS), SCALE_BIAS);
    store<u8>(C + first / BLOCK_SIZE, greatest < INFINITY ? scale + SCALE_BIAS : NAN_SCALE);

    if (greatest >= INFINITY) clearWords(first, end);
    rankWords(first, end, scale);
  }
  writeCodes(count);
}
