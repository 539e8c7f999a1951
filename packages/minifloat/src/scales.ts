// The scales of a record's blocks, in a form that can be read without running any code of the caller's.
import { viewClass } from "@binade/memory";
import { valueOf } from "./decode.js";
import { checkFormat, type Codes, type Format } from "./format.js";
import { apartFrom, checkList, codesArgument, type Floats, forEachBatch } from "./lists.js";
import { tableOf } from "./tables.js";

/** One scale for each tile: numbers, or codes with the table of their values. */
export interface Scales {
  readonly list: Floats | Codes;
  readonly table: Float32Array | undefined;
  /** No scale has more significant bits. */
  readonly precision: number;
}

const OPERATION = "dequantize";

/** The value of the scale of `tile`. */
export function scaleAt({ list, table }: Scales, tile: number): number {
  return table === undefined ? list[tile] : table[list[tile]];
}

function fromCodes(scales: ArrayLike<number>, format: Format, out: Float32Array): Scales {
  checkFormat(OPERATION, format, "a scaleFormat");
  const codes = codesArgument(OPERATION, "scales", scales, format);
  const table = tableOf(format, codes.length);
  const list = table ? apartFrom(out, codes) : new Float32Array(codes).map((code) => valueOf(format, code));
  return { list, table, precision: format.precision };
}

function areSingles(numbers: Floats): boolean {
  for (let index = 0; index < numbers.length; index++) {
    if (Math.fround(numbers[index]) !== numbers[index]) return false;
  }
  return true;
}

function fromNumbers(scales: ArrayLike<number>, out: Float32Array): Scales {
  checkList(OPERATION, "scales", scales);
  const kind = viewClass(scales);
  if (kind === "Uint8Array" || kind === "Uint16Array") {
    throw new TypeError(
      `${OPERATION}: expected a scaleFormat, since a ${kind} of scales holds codes. Give plain numbers in a Float32Array`,
    );
  }

  let list: Floats;
  if (kind === "Float32Array" || kind === "Float64Array") {
    list = apartFrom(out, scales as Floats);
  } else {
    list = new Float64Array(scales.length);
    forEachBatch(OPERATION, scales, (batch, first) => list.set(batch, first), "scales");
  }
  return { list, table: undefined, precision: kind === "Float32Array" || areSingles(list) ? 24 : 53 };
}

/** The scales of a record, checked, and where filling `out` cannot overwrite them. */
export function scalesOf(scales: ArrayLike<number>, scaleFormat: Format | undefined, out: Float32Array): Scales {
  return scaleFormat === undefined ? fromNumbers(scales, out) : fromCodes(scales, scaleFormat, out);
}
