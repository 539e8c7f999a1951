// Decodes a chunk of codes in slot A through a table of singles, which the caller fills, and may scale them.
import { A, B, C, RESULT } from "@binade/memory/kernels/slots";

export * from "@binade/memory/kernels/slots";

/** Room for the value of each code of 16 bits. */
export const TABLE: usize = memory.data(4 << 16, 16);

/** The offset in the table of the value of the element at `index + lane`. @inline */
function entryOf<Code>(index: usize, lane: usize): usize {
  return 4 * <usize>load<Code>(A + sizeof<Code>() * (index + lane));
}

/** The values of four elements. @inline */
function lookUpFour<Code>(index: usize): v128 {
  let values = v128.load32_zero(entryOf<Code>(index, 0), TABLE);
  values = v128.load32_lane(entryOf<Code>(index, 1), values, 1, TABLE);
  values = v128.load32_lane(entryOf<Code>(index, 2), values, 2, TABLE);
  return v128.load32_lane(entryOf<Code>(index, 3), values, 3, TABLE);
}

/** It runs on to a multiple of eight. Whatever lies there is a place in the table too. @inline */
function lookUpAll<Code>(count: usize): void {
  for (let index: usize = 0; index < count; index += 8) {
    v128.store(RESULT + 4 * index, lookUpFour<Code>(index));
    v128.store(RESULT + 4 * index + 16, lookUpFour<Code>(index + 4));
  }
}

export function decode(count: usize, codeSize: i32): void {
  if (codeSize === 1) lookUpAll<u8>(count);
  else lookUpAll<u16>(count);
}

/** Two pairs of doubles times `factor`, as four singles. @inline */
function productsOf(first: v128, second: v128, factor: v128): v128 {
  const lower = f32x4.demote_f64x2_zero(f64x2.mul(first, factor));
  const upper = f32x4.demote_f64x2_zero(f64x2.mul(second, factor));
  return v128.shuffle<i64>(lower, upper, 0, 2);
}

/** A run goes on to a multiple of four, and the next overwrites the excess. A chunk fills only half the slot. @inline */
function scaleAll<Code>(count: usize, slack: f64): bool {
  let doubts = i32x4.splat(0);
  for (let run: usize = 0, start: usize = 0; start < count; run++) {
    const factor = load<f64>(B + 8 * run);
    const end = <usize>load<i32>(C + 4 * run);
    const less = f64x2.splat(factor * (1 - slack));
    const more = f64x2.splat(factor * (1 + slack));
    for (let index = start; index < end; index += 4) {
      const elements = lookUpFour<Code>(index);
      const first = f64x2.promote_low_f32x4(elements);
      const second = f64x2.promote_low_f32x4(v128.shuffle<i64>(elements, elements, 1, 1));
      const inner = productsOf(first, second, less);
      if (slack !== 0) doubts = v128.or(doubts, v128.xor(inner, productsOf(first, second, more)));
      v128.store(RESULT + 4 * index, inner);
    }
    start = end;
  }
  return !v128.any_true(doubts);
}

/**
 * Decodes runs of elements and multiplies each by its factor, as src/product.ts does. Slot B has the factors, and slot C
 * the ends of the runs. It gives `false` if some result is in doubt.
 */
export function scale(count: usize, codeSize: i32, slack: f64): bool {
  return codeSize === 1 ? scaleAll<u8>(count, slack) : scaleAll<u16>(count, slack);
}
