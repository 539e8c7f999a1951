import * as exact from "@binade/exact/internal";
import { BYTES, FORMAT } from "../../parameters.js";
import { INFINITY_HEAD, MAGNITUDE, NAN_HEAD } from "./head.js";
import {
  fromLeadingWords,
  fromView,
  fromWords,
  hasTrailingBits,
  toView,
  toWords,
  type Wide,
  WORD_COUNT,
} from "./value.js";

const words = /* @__PURE__ */ new Int32Array(WORD_COUNT);

/** `x`, or the one NaN if it is any NaN. */
function canonical(x: Wide): Wide {
  const magnitude = x.w0 & MAGNITUDE;
  if (magnitude < INFINITY_HEAD) return x;
  const isNaN = magnitude > INFINITY_HEAD || (x.w1 | x.w2) !== 0 || hasTrailingBits(x);
  return isNaN ? fromLeadingWords(NAN_HEAD, 0, 0) : x;
}

/** The value of a bit pattern. */
export function fromBits(bits: bigint): Wide {
  for (let index = WORD_COUNT - 1; index >= 0; index--, bits >>= 32n) words[index] = Number(BigInt.asIntN(32, bits));
  return canonical(fromWords(words));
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

/** The value that is stored at `offset`. */
export function read(view: DataView, offset: number, littleEndian: boolean): Wide {
  const start = checkedStart(view, offset);
  return canonical(fromView(view, littleEndian ? start + BYTES - 4 : start, littleEndian ? -4 : 4, littleEndian));
}

/** Stores `x` at `offset`. */
export function write(view: DataView, offset: number, x: Wide, littleEndian: boolean): void {
  const start = checkedStart(view, offset);
  toView(x, view, littleEndian ? start + BYTES - 4 : start, littleEndian ? -4 : 4, littleEndian);
}
