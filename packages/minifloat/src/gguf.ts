// In GGUF a block is its scales, a byte each, and then a group of elements for each scale. The first half of a group lies
// in the low nibbles of its bytes, and the second half in the high ones.
import { checkChoice } from "@binade/constraints/internal";
import type { Blocks } from "./dequantize.js";
import type { Codes, Format } from "./format.js";
import { float4_e2m1fn, float8_e4m3fn, float8_e8m0fnu } from "./formats.js";
import { bytesArgument } from "./lists.js";

/** What {@link fromGguf} gives: a record for {@link dequantize}. */
export interface GgufBlocks extends Blocks {
  readonly format: Format<4>;
  readonly codes: Codes<4>;
  readonly scales: Codes<8>;
}

interface GgufLayout {
  readonly groups: number;
  readonly groupSize: number;
  readonly scaleFormat: Format;
  /** A scale that stands for 0, though it is NaN in its format. */
  readonly zeroScale?: number;
}

const OPERATION = "fromGguf";
const LOW_NIBBLES = 0x0f0f0f0f;
const LAYOUTS: Record<string, GgufLayout> = {
  MXFP4: { groups: 1, groupSize: 32, scaleFormat: float8_e8m0fnu },
  NVFP4: { groups: 4, groupSize: 16, scaleFormat: float8_e4m3fn, zeroScale: 0x7f },
};

function unpackBlocks(bytes: Uint8Array, { codes, scales }: GgufBlocks, layout: GgufLayout): void {
  const { groups, groupSize, zeroScale = 0 } = layout;
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const target = new DataView(codes.buffer);
  const half = groupSize >> 1;
  for (let at = 0, first = 0; first < scales.length; first += groups) {
    for (let group = first; group < first + groups; group++, at++) {
      scales[group] = bytes[at] === zeroScale ? 0 : bytes[at];
    }
    for (let group = first; group < first + groups; group++) {
      const start = group * groupSize;
      for (let index = start; index < start + half; index += 4, at += 4) {
        const pairs = source.getInt32(at, true);
        target.setInt32(index, pairs & LOW_NIBBLES, true);
        target.setInt32(index + half, (pairs >> 4) & LOW_NIBBLES, true);
      }
    }
  }
}

/**
 * The codes and scales in the bytes of a GGUF tensor, as a record for {@link dequantize}. `"MXFP4"` has 17 bytes for each 32
 * values, and `"NVFP4"` 36 bytes for each 64.
 *
 * @throws RangeError if the bytes are no whole number of blocks.
 * @example
 * dequantize(fromGguf("MXFP4", Uint8Array.of(127, 0x72, ...new Uint8Array(15))))[16]; // 6
 */
export function fromGguf(type: "MXFP4" | "NVFP4", bytes: ArrayLike<number>): GgufBlocks {
  checkChoice(OPERATION, "type", type, Object.keys(LAYOUTS));
  const layout = LAYOUTS[type];
  const { groups, groupSize, scaleFormat } = layout;
  const checked = bytesArgument(OPERATION, bytes);
  const blockBytes = groups * (1 + groupSize / 2);
  if (checked.length % blockBytes !== 0) {
    throw new RangeError(
      `${OPERATION}: the length of bytes must be a multiple of ${blockBytes} for ${type}, not ${checked.length}`,
    );
  }

  const scales = new Uint8Array((checked.length / blockBytes) * groups);
  const codes = new Uint8Array(scales.length * groupSize);
  const blocks = { format: float4_e2m1fn, codes, scales, scaleFormat, blockSize: groupSize };
  unpackBlocks(checked, blocks, layout);
  return blocks;
}
