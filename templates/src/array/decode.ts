// Reads the elements of any precision's array, whose format is known only at run time.
import { twoTo } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import type { Reader } from "./column.js";

const WORD = 0x100000000;

/** Reads the word with the sign and the exponent field; all of a shorter element. */
function headReader(view: DataView, { bits }: exact.EncodedFormat): Reader<number> {
  if (bits === 8) return (index) => view.getUint8(index);
  if (bits === 16) return (index) => view.getUint16(2 * index, true);
  return (index) => view.getUint32((index + 1) * (bits / 8) - 4, true);
}

/** Reads elements of 32 bits or a multiple, with no rounding. */
export function exactReader(view: DataView, format: exact.EncodedFormat): Reader<exact.Unpacked> {
  const size = format.bits / 8;
  return (index) => {
    let bits = 0n;
    for (let at = (index + 1) * size - 4; at >= index * size; at -= 4) {
      bits = (bits << 32n) | BigInt(view.getUint32(at, true));
    }
    return exact.decode(bits, format);
  };
}

function narrowReader(view: DataView, format: exact.EncodedFormat): Reader<number> {
  const { bits, precision, maxExponent } = format;
  const readHead = headReader(view, format);
  const leadingBit = 1 << (precision - 1);
  const specialField = 2 * maxExponent + 1;

  return (index) => {
    const head = readHead(index);
    const sign = 1 - 2 * (head >>> (bits - 1));
    const field = (head >>> (precision - 1)) & specialField;
    const fraction = head & (leadingBit - 1);
    if (field === specialField) return fraction === 0 ? sign * Infinity : NaN;
    const significand = field === 0 ? fraction : fraction | leadingBit;
    return sign * significand * twoTo(Math.max(field, 1) - maxExponent - precision + 1);
  };
}

function wideReader(view: DataView, format: exact.EncodedFormat, roundsAgain: boolean): Reader<number> {
  const { bits, precision, maxExponent } = format;
  const readHead = headReader(view, format);
  const readExactly = exactReader(view, format);
  const headFractionBits = precision - 1 - (bits - 32);
  const leadingBit = 1 << headFractionBits;

  return (index) => {
    const start = index * (bits / 8);
    const end = start + bits / 8;
    const head = readHead(index);
    const second = view.getUint32(end - 8, true);
    let third = view.getUint32(end - 12, true);
    for (let at = start; at < end - 12; at += 4) third |= view.getInt32(at, true) === 0 ? 0 : 1;

    const sign = 1 - 2 * (head >>> 31);
    if (((head << 1) | second | third) === 0) return sign * 0;
    const exponent = ((head & 0x7fffffff) >> headFractionBits) - maxExponent;
    // Where a double is subnormal or infinite, any second rounding gives zero or infinity.
    if (exponent < -1022 || exponent > 1023) return exact.toNumber(readExactly(index));

    // Two words hold from 45 to 52 bits of the significand, so only the last addition can round.
    const upper = ((head & (leadingBit - 1)) | leadingBit) * WORD + second;
    const rest = roundsAgain && third !== 0 ? 0.5 : (third >>> 0) / WORD;
    return sign * ((upper + rest) / (leadingBit * WORD)) * twoTo(exponent);
  };
}

/**
 * Reads each element as the nearest double; or, if the caller `roundsAgain` to a narrow format, as a double that rounds
 * there as the element does.
 */
export function doubleReader(view: DataView, format: exact.EncodedFormat, roundsAgain: boolean): Reader<number> {
  if (format.bits <= 32) return narrowReader(view, format);
  if (format.bits > 64) return wideReader(view, format, roundsAgain);
  return (index) => view.getFloat64(8 * index, true);
}
