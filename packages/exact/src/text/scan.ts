// The grammar of `parse`. One pass from left to right, so the time is linear and the first fault is the one reported.
import type { Result } from "@binade/constraints";
import { describe, fail, succeed, wrongType } from "@binade/constraints/internal";

/** The most characters that are read or printed. */
export const LONGEST_TEXT = 1_000_000;

// A longer exponent counts as this. It is beyond what `exact` takes, whatever the digits are, and still a safe integer.
const VAST_EXPONENT = 9e15;

/** A number as it was written. An infinity has the digits "1" and exponent `Infinity`, and NaN has exponent `NaN`. */
export interface Numeral {
  readonly negative: boolean;
  /** Whether the digits are hexadecimal, and scaled by a power of two instead of ten. */
  readonly hex: boolean;
  /** All digits, with no point or separator. */
  readonly digits: string;
  /** The power by which the digits, as an integer, are scaled. */
  readonly exponent: number;
}

/** A fault in the text: what is wrong, and at which index. */
export interface Fault {
  readonly cause: string;
  readonly position: number;
  /** The options of `parseWith` that would read on from there. */
  readonly options?: string | undefined;
}

/** Whether the character at `index` is a digit. */
export function isDigit(text: string, index: number, hex = false): boolean {
  if (index >= text.length) return false;
  const code = text.charCodeAt(index);
  return (code >= 0x30 && code <= 0x39) || (hex && (code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
}

/** The end of the digits from `start` on, which single underscores may split. */
function skipDigits(text: string, start: number, hex: boolean): number {
  let index = start;
  while (isDigit(text, index, hex) || (index > start && text[index] === "_" && isDigit(text, index + 1, hex))) index++;
  return index;
}

function withoutUnderscores(digits: string): string {
  return digits.includes("_") ? digits.replaceAll("_", "") : digits;
}

function isMinus(character: string): boolean {
  return character === "-" || character === "−";
}

/** The index after the sign at `index`, if there is one. */
export function skipSign(text: string, index: number): number {
  return text[index] === "+" || isMinus(text[index]) ? index + 1 : index;
}

/**
 * What `parseWith` needs for text that goes on with `rest`. To keep `parse` small, it knows only the two wide ranges in
 * which the digits of other scripts lie, and the direction marks that `Intl` prints.
 */
function optionsFor(rest: string, isStart: boolean): string | undefined {
  if ((isStart ? /^\(.+\)$/ : /^[-−]$/).test(rest)) return "accounting";
  if (!isStart && /^([dq][+-]?\d+|[+-]\d{3})$/i.test(rest)) return "fortran";
  return /^([.,'’\s]\d|[\u0600-\u200f\ua000-\uffff])/.test(rest) ? "locale, or decimal and group" : undefined;
}

/** The fault of a character that has no place where it stands, or of a text that ends too soon. */
function unexpected(text: string, position: number): Fault {
  const code = text.codePointAt(position);
  if (code === undefined) return { cause: "expected a digit", position };

  // A character outside ASCII may be invisible, or look like one that is allowed.
  const name = code < 0x7f ? "" : ` (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
  const options = optionsFor(text.slice(position), position === 0);
  return { cause: `unexpected ${describe(String.fromCodePoint(code))}${name}`, position, options };
}

function scanWord(text: string, start: number): Numeral | Fault {
  const word = /^(?:inf(?:inity)?|∞|(nan(?:\(\w*\))?))/i.exec(text.slice(start));
  const end = start + (word?.[0].length ?? 0);
  if (word === null || end < text.length) return unexpected(text, end);
  return { negative: isMinus(text[0]), hex: false, digits: "1", exponent: word[1] ? NaN : Infinity };
}

/** The numeral of `text`, whose digits before and after the point have been read, up to `index`. */
export function scanRest(text: string, index: number, whole: string, fraction: string, hex: boolean): Numeral | Fault {
  const digits = whole + fraction;
  if (digits === "") return index === skipSign(text, 0) ? scanWord(text, index) : unexpected(text, index);

  let end = index;
  let exponent = 0;
  if (end < text.length && (hex ? "pP" : "eE").includes(text[end])) {
    const sign = isMinus(text[end + 1]) ? -1 : 1;
    const first = skipSign(text, end + 1);
    end = skipDigits(text, first, false);
    if (end === first) return unexpected(text, end);
    exponent = sign * Math.min(Number(withoutUnderscores(text.slice(first, end))), VAST_EXPONENT);
  }
  if (end < text.length) return unexpected(text, end);
  return { negative: isMinus(text[0]), hex, digits, exponent: exponent - fraction.length * (hex ? 4 : 1) };
}

/** The numeral that is the whole of `text`, which has no white space around it. */
function scanNumeral(text: string): Numeral | Fault {
  let start = skipSign(text, 0);
  const hex = text[start] === "0" && (text[start + 1] === "x" || text[start + 1] === "X");
  if (hex) start += 2;

  const point = skipDigits(text, start, hex);
  const end = text[point] === "." ? skipDigits(text, point + 1, hex) : point;
  if (text[end] === ",") return { ...unexpected(text, end), cause: 'commas need parseWith: unexpected ","' };
  if (text[end] === "_") return { cause: "an underscore is not between digits", position: end };

  const whole = withoutUnderscores(text.slice(start, point));
  return scanRest(text, end, whole, withoutUnderscores(text.slice(point + 1, end)), hex);
}

/** The numeral that `scan` finds inside the white space of `text`, or the failure that `operation` reports. */
export function readNumeral(text: string, operation: string, scan = scanNumeral): Result<Numeral> {
  if (typeof text !== "string") throw wrongType(operation, "a string", text);
  if (text.length > LONGEST_TEXT) {
    return fail("Limit", text, `${operation}: ${describe(text)} is longer than 1,000,000 characters`);
  }
  const scanned = scan(text.trim());
  if (!("cause" in scanned)) return succeed(scanned);

  const position = scanned.position + text.length - text.trimStart().length;
  const message = `${operation}: ${describe(text)} is not a number: ${scanned.cause} at position ${position}`;
  return fail("Syntax", text, scanned.options ? `${message}; try parseWith with ${scanned.options}` : message);
}
