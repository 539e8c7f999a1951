// Helpers for numbers that a kernel keeps in locals: `x0`, `x1`, …, the least significant first.
import type { HelperOptions } from "handlebars";

/** The integers from `start` up to, but not including, `end`. */
export function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}

function repeat(context: object, variable: string, values: number[], block: HelperOptions): string {
  return values.map((value) => block.fn({ ...context, [variable]: value })).join("");
}

/** The helpers that unroll loops over limbs. */
export const limbHelpers = {
  /** `{{#for "i" start end}}`: the block once for each `i` from `start` up to `end`. Outer variables stay in view. */
  for(this: object, variable: string, start: number, end: number, block: HelperOptions): string {
    return repeat(this, variable, indices(start, end), block);
  },

  /** As `for`, from `end - 1` down to `start`. */
  forDown(this: object, variable: string, start: number, end: number, block: HelperOptions): string {
    return repeat(this, variable, indices(start, end).reverse(), block);
  },

  /** `x0, x1, …` */
  limbList: (x: string, count: number): string =>
    indices(0, count)
      .map((index) => x + index)
      .join(", "),

  /** `x0: u64, x1: u64, …` */
  limbParameters: (x: string, count: number): string =>
    indices(0, count)
      .map((index) => `${x}${index}: u64`)
      .join(", "),

  /** `(x0 | x1 | …)` */
  limbUnion: (x: string, count: number): string =>
    `(${indices(0, count)
      .map((index) => x + index)
      .join(" | ")})`,

  /**
   * An expression whose low `width` bits are the bits of `x` from place `offset` up, where `x` has `count` limbs of
   * `limbBits` each. Places below zero read as zeros. Bits above `width` are left for the caller to mask.
   */
  bitsAt(x: string, count: number, limbBits: number, offset: number, width: number): string {
    const terms = indices(0, count).flatMap((index) => {
      const shift = index * limbBits - offset;
      if (shift <= -limbBits || shift >= width) return [];
      if (shift === 0) return x + index;
      return shift > 0 ? `(${x}${index} << ${shift})` : `(${x}${index} >>> ${-shift})`;
    });
    return terms.length === 0 ? "0" : `(${terms.join(" | ")})`;
  },
};
