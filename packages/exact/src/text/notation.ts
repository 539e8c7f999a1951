// Where the sign, the point and the exponent go.
import { isInfinite, isNaN, isZero, type Unpacked } from "../core/unpacked.js";

/** The magnitude `digits * 10 ** place`. */
export interface Decimal {
  readonly digits: string;
  /** The power of ten of the last digit. */
  readonly place: number;
}

/** The minus sign of `x`, unless that is a zero. */
export function signText(x: Unpacked): string {
  return x.negative && !isZero(x) ? "-" : "";
}

/** The text of NaN, an infinity or a zero. */
export function specialText(x: Unpacked): string {
  if (isNaN(x)) return "NaN";
  return (x.negative ? "-" : "") + (isInfinite(x) ? "Infinity" : "0");
}

/** `digits * 10 ** place` with no zeros at the end of its digits; zero has no digits left. */
export function trimmed(digits: string, place: number): Decimal {
  let length = digits.length;
  while (length > 0 && digits.charCodeAt(length - 1) === 0x30) length--;
  return { digits: digits.slice(0, length), place: place + digits.length - length };
}

/** As in `1200`, `1.20` and `0.012`. */
export function positional({ digits, place }: Decimal): string {
  if (place >= 0) return digits + "0".repeat(place);
  const point = digits.length + place;
  return point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${"0".repeat(-point)}${digits}`;
}

/** An exponent, which always has a sign. */
export function exponentText(exponent: number): string {
  return exponent < 0 ? `${exponent}` : `+${exponent}`;
}

/** As in `1.20e+3`. */
export function scientific({ digits, place }: Decimal): string {
  const decimals = digits.length - 1;
  return `${positional({ digits, place: -decimals })}e${exponentText(place + decimals)}`;
}

/** As `Number` has it: with an exponent below 1e-6, and where the integer part is longer than `widest`. */
export function general(decimal: Decimal, widest = 21): string {
  const point = decimal.digits.length + decimal.place;
  return point > -6 && point <= widest ? positional(decimal) : scientific(decimal);
}

/** `±digits * 10 ** place`, which is not zero, as `String(number)` would lay it out. */
export function decimalText(negative: boolean, digits: string, place: number): string {
  return (negative ? "-" : "") + general(trimmed(digits, place));
}
