// The x87's 80-bit format has binary128's sign and exponent field, and then a significand of 64 bits whose leading bit is
// stored. So every value widens to binary128 exactly, and is rounded from there.
import { layoutTag } from "@binade/exact/internal";
import type { Column } from "@binade/memory";
import { BYTES } from "../shared/parameters.js";
import { badInteger, bytesArgument } from "./arguments.js";
import { allocate, viewOf } from "./column.js";
import { BATCH, fillFromArray } from "./convert.js";

const STRIDES = [10, 12, 16];
const QUAD_BYTES = 16;
const QUAD_TAG = /* @__PURE__ */ layoutTag(15, 113);
const EXPONENT_FIELD = 0x7fff;
const QUAD_NAN_HEAD = 0x7fff8000;

/** The first word of the binary128 value, from the sign and exponent and from the upper half of the significand. */
function quadHead(signAndField: number, upper: number): number {
  const hasLeadingBit = upper < 0;
  const field = signAndField & EXPONENT_FIELD;
  // As on every processor since the 80387, an unnormal is invalid, and a pseudo-denormal counts as the least exponent.
  if (field !== 0 && !hasLeadingBit) return QUAD_NAN_HEAD;
  const quadSignAndField = field === 0 && hasLeadingBit ? signAndField | 1 : signAndField;
  return (quadSignAndField << 16) | ((upper >>> 15) & 0xffff);
}

/** Writes all but the last word of the binary128 value, which is zero. */
function widen(source: DataView, from: number, target: DataView, to: number): void {
  const lower = source.getInt32(from, true);
  const upper = source.getInt32(from + 4, true);
  target.setInt32(to + 4, lower << 17, true);
  target.setInt32(to + 8, (upper << 17) | (lower >>> 15), true);
  target.setInt32(to + 12, quadHead(source.getUint16(from + 8, true), upper), true);
}

/** The values of this format that are nearest to the `long double`s in `memory`. */
export function convertX87(memory: unknown, stride: number): Column {
  const operation = "fromX87Bytes";
  if (!STRIDES.includes(stride)) throw badInteger(operation, "the stride", stride, ", one of 10, 12 and 16");
  const source = viewOf(bytesArgument(operation, memory, stride, "the stride"));
  const length = source.byteLength / stride;
  const output = allocate(length);
  const quads = new Uint8Array(Math.min(BATCH, length) * QUAD_BYTES);
  const target = viewOf(quads);

  for (let first = 0; first < length; first += BATCH) {
    const count = Math.min(BATCH, length - first);
    for (let index = 0; index < count; index++) widen(source, (first + index) * stride, target, index * QUAD_BYTES);
    const bytes = output.bytes.subarray(first * BYTES, (first + count) * BYTES);
    fillFromArray({ bytes, size: BYTES }, { binadeArray: QUAD_TAG, bytes: quads.subarray(0, count * QUAD_BYTES) });
  }
  return output;
}
