// AssemblyScript source text for constants in static memory, in the layouts of kernels/wide/math/core.
import { bitLength, magnitude } from "@binade/exact/internal";
import { helpers } from "../../../helpers.js";
import { type Fixed, FRACTION_BITS, shifted } from "./fixed.js";
import type { Layout } from "./layout.js";

/** The exponent of the ball that stands for zero. */
export const ZERO_EXPONENT = -(2 ** 26);

/** The two words of a double, in WebAssembly's order. */
export function doubleWords(x: number): number[] {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, x, true);
  return [view.getInt32(0, true), view.getInt32(4, true)];
}

/** `integer` as `count` limbs, the most significant first. Only that one has a sign. */
export function limbsOf(integer: bigint, count: number, { limbBits }: Layout): number[] {
  const limbs = new Array<number>(count);
  for (let index = count - 1; index > 0; index--, integer >>= BigInt(limbBits)) {
    limbs[index] = Number(BigInt.asUintN(limbBits, integer));
  }
  return limbs.fill(Number(integer), 0, 1);
}

/** A pointer of this type to these words. */
export function pointer(type: string, words: readonly number[]): string {
  return `changetype<${type}>(memory.data<i32>([${words.join(", ")}], 8))`;
}

/** The words of a ball with this radius and the midpoint `mantissa * 2 ** (exponent - width)`. */
export function ballWords(mantissa: bigint, exponent: number, radius: number, layout: Layout): number[] {
  return [...doubleWords(radius), exponent, ...limbsOf(mantissa, layout.limbCount, layout)];
}

function enclose(x: Fixed, layout: Layout): number[] {
  const { width } = layout;
  if (x === 0n) return ballWords(1n << BigInt(width - 1), ZERO_EXPONENT, 0, layout);

  // Just below a power of two, rounding carries into the next binade. In two's complement, -1 belongs to the lower one.
  const rounded = shifted(x, width - bitLength(magnitude(x)));
  const excess = bitLength(rounded < 0n ? ~rounded : rounded) - width;
  const exponent = bitLength(magnitude(x)) - FRACTION_BITS + excess;
  return ballWords(shifted(rounded, -excess), exponent, excess < 0 ? 1.01 : 0.51, layout);
}

/** A `Ball` around `x`. */
export function ball(x: Fixed, layout: Layout): string {
  return pointer("Ball", enclose(x, layout));
}

/** A `Table` of `count` balls. */
export function table(count: number, entry: (index: number) => Fixed, layout: Layout): string {
  const words = helpers.range(0, count).flatMap((index) => enclose(entry(index), layout));
  return pointer("Table", words);
}
