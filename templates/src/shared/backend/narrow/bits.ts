import { wrongType } from "@binade/constraints/internal";
import { BITS, MANTISSA_DIGITS, NAME } from "../../format.js";
import { BIAS } from "../../parameters.js";
import { fromWords, highWord, lowWord, powerOfTwo } from "../doubles.js";
import { isSignNegative } from "../native/compare.js";

const SIGN = /* @__PURE__ */ powerOfTwo(BITS - 1);
/** The pattern of the least normal number. */
const FIELD_UNIT = /* @__PURE__ */ powerOfTwo(MANTISSA_DIGITS - 1);
const INFINITY = SIGN - FIELD_UNIT;
const MIN_NORMAL = /* @__PURE__ */ powerOfTwo(1 - BIAS);
const MIN_SUBNORMAL = MIN_NORMAL / FIELD_UNIT;
/** A normal number's pattern is a double's with another bias, and without these last fraction bits. */
const DROPPED = /* @__PURE__ */ powerOfTwo(53 - MANTISSA_DIGITS);
const BIAS_CHANGE = (1023 - BIAS) << 20;
const WORD = 0x100000000;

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
  if (BITS === 32) return decode(view.getUint32(offset, littleEndian));
  return decode(BITS === 16 ? view.getUint16(offset, littleEndian) : view.getUint8(offset));
}

/** Stores `x` at `offset`. */
export function write(view: DataView, offset: number, x: number, littleEndian: boolean): void {
  if (BITS === 32) view.setUint32(offset, encode(x), littleEndian);
  else if (BITS === 16) view.setUint16(offset, encode(x), littleEndian);
  else view.setUint8(offset, encode(x));
}
