import * as exact from "@binade/exact/internal";
import { BYTES, FORMAT } from "../../parameters.js";
import { INFINITY_HEAD, MAGNITUDE, NAN_HEAD } from "./head.js";
import { fromLeadingWords, fromWords, toWords, type Wide, WORD_COUNT } from "./value.js";

const words = /* @__PURE__ */ new Int32Array(WORD_COUNT);

/** The value in `words`, where every NaN is the one NaN. */
function fromAnyWords(): Wide {
  const magnitude = words[0] & MAGNITUDE;
  if (magnitude < INFINITY_HEAD) return fromWords(words);
  const isNaN = magnitude > INFINITY_HEAD || words.subarray(1).some(Boolean);
  return fromLeadingWords(isNaN ? NAN_HEAD : words[0], 0, 0);
}

/** The value of a bit pattern. */
export function fromBits(bits: bigint): Wide {
  for (let index = WORD_COUNT - 1; index >= 0; index--, bits >>= 32n) words[index] = Number(BigInt.asIntN(32, bits));
  return fromAnyWords();
}

/** The bit pattern of `x`. */
export function toBits(x: Wide): bigint {
  toWords(x, words);
  let bits = 0n;
  for (let index = 0; index < WORD_COUNT; index++) bits = (bits << 32n) | BigInt(words[index] >>> 0);
  return bits;
}

/** `x` rounded into the format. */
export function pack(x: exact.Unpacked): Wide {
  return fromBits(exact.encode(exact.round(x, FORMAT), FORMAT));
}

/** `x` in the working form of `@binade/exact`. */
export function unpack(x: Wide): exact.Unpacked {
  return exact.decode(toBits(x), FORMAT);
}

/** `offset` as a DataView reads it. It throws as a DataView does unless a whole value fits there. */
function checkedStart(view: DataView, offset: number): number {
  const start = Math.trunc(offset) || 0;
  view.getInt8(start);
  view.getInt8(start + BYTES - 1);
  return start;
}

function wordOffset(index: number, littleEndian: boolean): number {
  return 4 * (littleEndian ? WORD_COUNT - 1 - index : index);
}

/** The value that is stored at `offset`. */
export function read(view: DataView, offset: number, littleEndian: boolean): Wide {
  const start = checkedStart(view, offset);
  for (let index = 0; index < WORD_COUNT; index++) {
    words[index] = view.getInt32(start + wordOffset(index, littleEndian), littleEndian);
  }
  return fromAnyWords();
}

/** Stores `x` at `offset`. */
export function write(view: DataView, offset: number, x: Wide, littleEndian: boolean): void {
  const start = checkedStart(view, offset);
  toWords(x, words);
  for (let index = 0; index < WORD_COUNT; index++) {
    view.setInt32(start + wordOffset(index, littleEndian), words[index], littleEndian);
  }
}
