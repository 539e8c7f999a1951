import { wrongType } from "@binade/constraints/internal";
import { fromWords, highWord, lowWord, twoTo } from "@binade/doubles";
import { BITS, MANTISSA_DIGITS, NAME } from "../../format.js";
import { BIAS } from "../../parameters.js";
import { isSignNegative } from "../native/compare.js";

const SIGN = /* @__PURE__ */ twoTo(BITS - 1);
/** The pattern of the least normal number. */
const FIELD_UNIT = /* @__PURE__ */ twoTo(MANTISSA_DIGITS - 1);
const INFINITY = SIGN - FIELD_UNIT;
const MIN_NORMAL = /* @__PURE__ */ twoTo(1 - BIAS);
const MIN_SUBNORMAL = MIN_NORMAL / FIELD_UNIT;
/** A normal number's pattern is a double's with another bias, and without these last fraction bits. */
const DROPPED = /* @__PURE__ */ twoTo(53 - MANTISSA_DIGITS);
const BIAS_CHANGE = (1023 - BIAS) << 20;
const WORD = 0x100000000;

/** Where the global is named on a path that has not run, V8 boxes the result of the other path too. */
const NOT_A_NUMBER = NaN;

const IS_SINGLE = BITS === 32 && BIAS === 127;
/** Scaled down by this, a value of a shorter format is a single with the same fields, and more fraction bits. */
const SINGLE_SCALE = /* @__PURE__ */ twoTo(127 - BIAS);
const SINGLE_DROPPED = 24 - MANTISSA_DIGITS;
const single = /* @__PURE__ */ new Float32Array(1);
const singleWord = /* @__PURE__ */ (() => new Int32Array(single.buffer))();

function encodeMagnitude(magnitude: number): number {
  if (magnitude < MIN_NORMAL) return magnitude / MIN_SUBNORMAL;
  if (magnitude === Infinity) return INFINITY;
  return ((highWord(magnitude) - BIAS_CHANGE) * WORD + lowWord(magnitude)) / DROPPED;
}

function decodeMagnitude(pattern: number): number {
  if (pattern < FIELD_UNIT) return pattern * MIN_SUBNORMAL;
  if (pattern >= INFINITY) return pattern === INFINITY ? Infinity : NaN;
  const widened = pattern * DROPPED;
  return fromWords(Math.floor(widened / WORD) + BIAS_CHANGE, widened >>> 0);
}

/** The bit pattern of `x`, as an unsigned integer. */
export function encode(x: number): number {
  if (Number.isNaN(+x)) return INFINITY + FIELD_UNIT / 2;
  return encodeMagnitude(Math.abs(x)) + (isSignNegative(x) ? SIGN : 0);
}

/** The value of a bit pattern that is given as an unsigned integer. */
export function decode(pattern: number): number {
  return pattern >= SIGN ? -decodeMagnitude(pattern - SIGN) : decodeMagnitude(pattern);
}

/** As `encode`, for a format of 16 bits or fewer, with no branch on the sign or the size. */
function encodeShort(x: number): number {
  if (Number.isNaN(+x)) return encode(x);
  single[0] = x / SINGLE_SCALE;
  const word = singleWord[0];
  return ((word >>> 31) << (BITS - 1)) | ((word >> SINGLE_DROPPED) & (SIGN - 1));
}

/** As `decode`, likewise. */
function decodeShort(pattern: number): number {
  const magnitude = pattern & (SIGN - 1);
  if (magnitude >= INFINITY) return +decode(pattern);
  singleWord[0] = ((pattern >> (BITS - 1)) << 31) | (magnitude << SINGLE_DROPPED);
  return single[0] * SINGLE_SCALE;
}

/** The bit pattern of `x`. */
export function toBits(x: number): bigint {
  const pattern = encode(x);
  if (!Number.isInteger(pattern)) throw wrongType(`@binade/${NAME}`, "its own Float, which from() makes", x);
  return BigInt(pattern);
}

/** The value of a bit pattern. */
export function fromBits(bits: bigint): number {
  return decode(Number(bits));
}

/** The value that is stored at `offset`. */
export function read(view: DataView, offset: number, littleEndian: boolean): number {
  if (IS_SINGLE) {
    const x = view.getFloat32(offset, littleEndian);
    return x === x ? x : NOT_A_NUMBER;
  }
  if (BITS === 32) return decode(view.getUint32(offset, littleEndian));
  return decodeShort(BITS === 16 ? view.getUint16(offset, littleEndian) : view.getUint8(offset));
}

/** Stores `x` at `offset`. */
export function write(view: DataView, offset: number, x: number, littleEndian: boolean): void {
  if (IS_SINGLE && !Number.isNaN(+x)) view.setFloat32(offset, x, littleEndian);
  else if (BITS === 32) view.setUint32(offset, encode(x), littleEndian);
  else if (BITS === 16) view.setUint16(offset, encodeShort(x), littleEndian);
  else view.setUint8(offset, encodeShort(x));
}
