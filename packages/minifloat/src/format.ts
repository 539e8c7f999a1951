// What a format is, and what follows from its description.
import { wrongType } from "@binade/constraints/internal";
import { twoTo } from "@binade/doubles";

/**
 * Which codes of a signed format are not numbers.
 *
 * - `"ieee"`: the top exponent holds the infinities and the NaNs.
 * - `"fn"`: no infinity. NaN has every bit but the sign set.
 * - `"fnuz"`: no infinity and no -0. NaN has the code that -0 would.
 * - `"none"`: every code is a number.
 */
export type Specials = "ieee" | "fn" | "fnuz" | "none";

/** A format, as frozen plain data. A copy by `structuredClone` or through JSON works as well. */
export interface Format<Bits extends number = number> {
  /** Its name in ml_dtypes, or one made in that style. */
  readonly name: string;
  /** The width of a code. */
  readonly bits: Bits;
  /** The width of the exponent. */
  readonly exponentBits: number;
  /** The bits of the significand, the hidden one included. */
  readonly precision: number;
  /** What the exponent's field holds for 1. */
  readonly bias: number;
  /** Only E8M0 has `"fnu"`: as `"fn"`, but with no sign and no zero. */
  readonly specials: Specials | "fnu";
  /** The greatest finite value. */
  readonly max: number;
}

/** The array that holds codes of this width, one an element. */
export type Codes<Bits extends number = number> = number extends Bits
  ? Uint8Array<ArrayBuffer> | Uint16Array<ArrayBuffer>
  : Bits extends 4 | 5 | 6 | 7 | 8
    ? Uint8Array<ArrayBuffer>
    : Uint16Array<ArrayBuffer>;

/** What determines the value of each code. */
export type Layout = Pick<Format, "exponentBits" | "precision" | "bias" | "specials">;

/** The bit above a code's magnitude. E8M0 has no code with it set. */
export function signBit({ exponentBits, precision }: Layout): number {
  return 1 << (exponentBits + precision - 1);
}

/** 1 for E8M0, which has no zero, so that each value's code is one less than in a format that has. */
export function missingCodes({ specials }: Layout): number {
  return specials === "fnu" ? 1 : 0;
}

/** The exponent of the least normal value. */
export function minExponent(layout: Layout): number {
  return 1 - missingCodes(layout) - layout.bias;
}

/** The code of the greatest value. The next is +∞ if there is one, and else NaN if there is one. */
export function greatestCode(layout: Layout): number {
  const { specials, precision } = layout;
  if (specials === "ieee") return signBit(layout) - (1 << (precision - 1)) - 1;
  if (specials === "fn" || specials === "fnu") return signBit(layout) - 2;
  // An unknown kind has no greatest value, and so fails `checkFormat`.
  return specials === "fnuz" || specials === "none" ? signBit(layout) - 1 : NaN;
}

/** The one code that NaN gets: the positive quiet one. It is not used where the specials are "none". */
export function nanCode(layout: Layout): number {
  const quietBit = layout.specials === "ieee" ? 1 << (layout.precision - 2) : 0;
  return greatestCode(layout) + 1 + quietBit;
}

/** The value of a code from 0 to the greatest. */
export function magnitudeOf(layout: Layout, code: number): number {
  const fractionBits = layout.precision - 1;
  const rank = code + missingCodes(layout);
  // The subnormals have the step of the least normal binade.
  const binade = Math.max((rank >> fractionBits) - 1, 0);
  return (rank - (binade << fractionBits)) * twoTo(minExponent(layout) + binade - fractionBits);
}

/** The format of one row of data, which it does not check. */
export function makeFormat<Bits extends number>(
  name: string,
  bits: Bits,
  exponentBits: number,
  precision: number,
  bias: number,
  specials: Format["specials"],
): Format<Bits> {
  const layout = { exponentBits, precision, bias, specials };
  return Object.freeze({ name, bits, ...layout, max: magnitudeOf(layout, greatestCode(layout)) });
}

/** Throws unless `format` is one. Its `bits` and `max` must follow from its layout, so a copy passes only if it is sound. */
export function checkFormat(operation: string, format: Format, role: string = "a format"): void {
  const hasWidth = format && format.bits === format.exponentBits + format.precision - missingCodes(format);
  if (hasWidth && format.max === magnitudeOf(format, greatestCode(format))) return;
  throw wrongType(operation, `${role} that this package exports or defineFormat made`, format);
}
