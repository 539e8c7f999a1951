// Decodes a chunk of codes in slot A through a table of singles, which the caller fills.
import { A, RESULT } from "@binade/memory/kernels/slots";

export * from "@binade/memory/kernels/slots";

/** Room for the value of each code of 16 bits. */
export const TABLE: usize = memory.data(4 << 16, 16);

/** The offset in the table of the value of the element at `index + lane`. @inline */
function entryOf<Code>(index: usize, lane: usize): usize {
  return 4 * <usize>load<Code>(A + sizeof<Code>() * (index + lane));
}

/** Four values, in one store. @inline */
function lookUpFour<Code>(index: usize): void {
  let values = v128.load32_zero(entryOf<Code>(index, 0), TABLE);
  values = v128.load32_lane(entryOf<Code>(index, 1), values, 1, TABLE);
  values = v128.load32_lane(entryOf<Code>(index, 2), values, 2, TABLE);
  values = v128.load32_lane(entryOf<Code>(index, 3), values, 3, TABLE);
  v128.store(RESULT + 4 * index, values);
}

/** It runs on to a multiple of eight. Whatever lies there is a place in the table too. @inline */
function lookUpAll<Code>(count: usize): void {
  for (let index: usize = 0; index < count; index += 8) {
    lookUpFour<Code>(index);
    lookUpFour<Code>(index + 4);
  }
}

export function decode(count: usize, codeSize: i32): void {
  if (codeSize === 1) lookUpAll<u8>(count);
  else lookUpAll<u16>(count);
}
