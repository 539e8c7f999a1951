import { bitLength } from "./bigint.js";
import { DOUBLE, type EncodedFormat } from "./format.js";
import { lastPlace, round } from "./round.js";
import { infinity, isFinite, isNaN, isZero, NAN, type Unpacked, zero } from "./unpacked.js";

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function encodeMagnitude(x: Unpacked, format: EncodedFormat): bigint {
  const fractionBits = BigInt(format.precision - 1);
  if (isZero(x)) return 0n;
  if (!isFinite(x)) {
    const quietBit = isNaN(x) ? 1n << (fractionBits - 1n) : 0n;
    return (BigInt(2 * format.maxExponent + 1) << fractionBits) | quietBit;
  }
  const place = lastPlace(x.exponent + bitLength(x.significand) - 1, format);
  const field = place - lastPlace(format.minExponent, format);
  // The leading bit of a normal number adds the missing 1 to the exponent field.
  return (BigInt(field) << fractionBits) + (x.significand << BigInt(x.exponent - place));
}

/** The bit pattern of `x`, which `format` must hold exactly. */
export function encode(x: Unpacked, format: EncodedFormat): bigint {
  const magnitude = encodeMagnitude(x, format);
  return x.negative ? magnitude | (1n << BigInt(format.bits - 1)) : magnitude;
}

/** The value of a bit pattern. The significand and exponent of a finite number other than zero are as stored. */
export function decode(bits: bigint, format: EncodedFormat): Unpacked {
  const fractionBits = BigInt(format.precision - 1);
  const leadingBit = 1n << fractionBits;
  const fraction = bits & (leadingBit - 1n);
  const signAndField = Number(bits >> fractionBits);
  const allOnes = 2 * format.maxExponent + 1;
  const negative = signAndField > allOnes;
  const field = signAndField & allOnes;

  if (field === allOnes) return fraction === 0n ? infinity(negative) : NAN;
  if (field === 0 && fraction === 0n) return zero(negative);
  const significand = field === 0 ? fraction : fraction | leadingBit;
  return { negative, significand, exponent: lastPlace(field - format.maxExponent, format) };
}

/** The value of a double. */
export function fromNumber(x: number): Unpacked {
  scratch.setFloat64(0, x);
  return decode(scratch.getBigUint64(0), DOUBLE);
}

/** The double nearest to `x`. */
export function toNumber(x: Unpacked): number {
  scratch.setBigUint64(0, encode(round(x, DOUBLE), DOUBLE));
  return scratch.getFloat64(0);
}
