// Where the point and the exponent go. `digits` is an integer in decimal, and `place` the power of ten of its last digit.
import { isInfinite, isNaN, type Unpacked } from "../core/unpacked.js";

/** The text of NaN, an infinity or a zero. */
export function specialText(x: Unpacked): string {
  if (isNaN(x)) return "NaN";
  return (x.negative ? "-" : "") + (isInfinite(x) ? "Infinity" : "0");
}

/** The length of `digits` without the zeros at its end. */
export function significantLength(digits: string): number {
  let length = digits.length;
  while (length > 0 && digits.charCodeAt(length - 1) === 0x30) length--;
  return length;
}

/** As in `1200`, `1.20` and `0.012`. */
export function positional(digits: string, place: number): string {
  if (place >= 0) return digits + "0".repeat(place);
  const point = digits.length + place;
  return point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${"0".repeat(-point)}${digits}`;
}

/** As in `1.20e+3`. */
export function scientific(digits: string, place: number): string {
  const exponent = place + digits.length - 1;
  return `${positional(digits, 1 - digits.length)}e${exponent < 0 ? "" : "+"}${exponent}`;
}

/** As `String(number)` has it: no zeros at the end of a fraction, and an exponent below 1e-6 and from 1e21 up. */
export function general(negative: boolean, digits: string, place: number): string {
  const point = digits.length + place;
  const length = significantLength(digits);
  const notation = point > -6 && point <= 21 ? positional : scientific;
  return (negative ? "-" : "") + notation(digits.slice(0, length), point - length);
}
