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

/** The formats that this package made, which need no check. */
const made = new WeakSet<Format>();

/** Whether this package made `format`, which therefore cannot change. */
export function isFixed(format: Format): boolean {
  return made.has(format);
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
  const format = Object.freeze({ name, bits, ...layout, max: magnitudeOf(layout, greatestCode(layout)) });
  made.add(format);
  return format;
}

/** The least and the greatest powers of two that are singles. */
export const SINGLE_EXPONENTS = { least: -149, greatest: 127 };

/** Whether `format` is E8M0, or within the bounds that `defineFormat` sets. The arrays and kernels rely on them. */
function isWithinBounds({ bits, exponentBits, precision, bias, specials, max }: Format): boolean {
  if (specials === "fnu") return exponentBits === 8 && precision === 1 && bias === 127;
  if (!Number.isInteger(exponentBits) || !Number.isInteger(precision) || !Number.isInteger(bias)) return false;
  const hasFields = exponentBits >= 1 && exponentBits <= 8 && precision >= (specials === "ieee" ? 2 : 1);
  return hasFields && bits >= 4 && bits <= 16 && max < 2 ** 128 && 2 - precision - bias >= SINGLE_EXPONENTS.least;
}

/** Whether two records give each code the same value. */
export function isSameLayout(a: Layout, b: Layout): boolean {
  const hasSameFields = a.exponentBits === b.exponentBits && a.precision === b.precision;
  return hasSameFields && a.bias === b.bias && a.specials === b.specials;
}

/** Throws unless `format` is one. Its `bits` and `max` must follow from its layout, so a copy passes only if it is sound. */
export function checkFormat(operation: string, format: Format, role: string = "a format"): void {
  if (isFixed(format)) return;
  const isBounded = format && isWithinBounds(format);
  const hasWidth = isBounded && format.bits === format.exponentBits + format.precision - missingCodes(format);
  if (hasWidth && format.max === magnitudeOf(format, greatestCode(format))) return;
  throw wrongType(operation, `${role} that this package exports or defineFormat made`, format);
}
