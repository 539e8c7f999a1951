// Elements where they lie, as bit patterns, so that ordering them makes no object. They are named by byte offset.
import * as parameters from "../shared/parameters.js";

const BYTES = parameters.BYTES;
const EXPONENT_BITS = parameters.EXPONENT_BITS;

const MAGNITUDE = 0x7fffffff;

/** The first 32 bits of an element, as a signed integer; a shorter one is padded with zeros. */
function head(view: DataView, offset: number): number {
  if (BYTES === 1) return view.getInt8(offset) << 24;
  return BYTES === 2 ? view.getInt16(offset, true) << 16 : view.getInt32(offset + BYTES - 4, true);
}

/** Whether an element is any NaN. */
export function isNaNAt(view: DataView, offset: number): boolean {
  let magnitude = head(view, offset) & MAGNITUDE;
  const infinity = MAGNITUDE ^ (MAGNITUDE >> EXPONENT_BITS);
  if (magnitude < infinity) return false;
  for (let at = 0; at < BYTES - 4; at += 4) magnitude |= view.getInt32(offset + at) === 0 ? 0 : 1;
  return magnitude > infinity;
}

/** Whether the element at `a` comes before the one at `b`, where -0 is below +0. A positive NaN comes last. */
export function precedes(view: DataView, a: number, b: number): boolean {
  const aHead = head(view, a);
  const bHead = head(view, b);
  // Turning over the magnitude of a negative pattern gives an integer in the order of the values.
  if (aHead !== bHead) return (aHead ^ ((aHead >> 31) & MAGNITUDE)) < (bHead ^ ((bHead >> 31) & MAGNITUDE));

  for (let at = BYTES - 8; at >= 0; at -= 4) {
    const aWord = view.getUint32(a + at, true);
    const bWord = view.getUint32(b + at, true);
    if (aWord !== bWord) return aHead < 0 ? aWord > bWord : aWord < bWord;
  }
  return false;
}

/** Byte `place` of a key that is in the order of `precedes`; place 0 is the least significant. */
export function keyByte(view: DataView, offset: number, place: number): number {
  const flip = (view.getInt8(offset + BYTES - 1) >> 7) | (place === BYTES - 1 ? 0x80 : 0);
  return (view.getUint8(offset + place) ^ flip) & 0xff;
}

/** Exchanges two elements. */
export function swap(view: DataView, a: number, b: number): void {
  if (BYTES < 4) {
    for (let at = 0; at < BYTES; at++) {
      const byte = view.getInt8(a + at);
      view.setInt8(a + at, view.getInt8(b + at));
      view.setInt8(b + at, byte);
    }
  } else {
    for (let at = 0; at < BYTES; at += 4) {
      const word = view.getInt32(a + at, true);
      view.setInt32(a + at, view.getInt32(b + at, true), true);
      view.setInt32(b + at, word, true);
    }
  }
}
