// As src/nvfp4.ts does. A chunk takes two calls, since the caller sets the format for each. The divisor is the tensor's scale.
import { A, RESULT } from "@binade/memory/kernels/slots";
import { rankWords, writeCodes } from "./codes";
import { divideWords, DOUBLES, gatherDoubles, greatestDouble, GROUP } from "./quotients";
import { clearWords, greatestMagnitude } from "./words";

/** The greatest value of E2M1. */
const GREATEST_ELEMENT: f64 = 6;

/** The greatest magnitude of a chunk, or NaN if it has one. */
export function greatest(count: i32, floatSize: i32): f64 {
  if (floatSize === 4) {
    for (let index = count; index % 4 !== 0; index++) store<f32>(A + 4 * index, 0);
    return <f64>reinterpret<f32>(greatestMagnitude(A, 0, count));
  }
  gatherDoubles(count, floatSize);
  return greatestDouble(0, count);
}

/** Writes the codes of the blocks' scales. */
export function quantizeScales(count: i32, floatSize: i32): void {
  gatherDoubles(count, floatSize);
  // Slot A is free now, and takes the greatest magnitude of each block.
  const blocks = (count + GROUP - 1) / GROUP;
  for (let block = 0; block < blocks; block++) {
    store<f64>(A + 8 * block, greatestDouble(block * GROUP, (block + 1) * GROUP));
  }
  divideWords(A, 0, blocks, GREATEST_ELEMENT);
  rankWords(0, blocks, 0);
  writeCodes(blocks);
}

/** The value of a positive code of E4M3: a number of steps of 2^-9, which double in each binade. @inline */
function scaleOf(code: i32): f64 {
  const binade = max((code >> 3) - 1, 0);
  return <f64>((code - (binade << 3)) << binade) / 512;
}

/** Writes the codes of the elements in place of those of the scales. */
export function quantizeElements(count: i32): void {
  for (let first = 0; first < count; first += GROUP) {
    const code = <i32>load<u8>(RESULT + first / GROUP);
    if (code === 0) clearWords(first, first + GROUP);
    else divideWords(DOUBLES, first, first + GROUP, scaleOf(code));
  }
  rankWords(0, count, 0);
  writeCodes(count);
}
