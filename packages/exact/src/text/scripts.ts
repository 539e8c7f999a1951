// Numbers as other scripts write them, brought to ASCII.
import { describe } from "@binade/constraints/internal";
import type { Fault } from "./scan.js";

/** A part of a text, or a rewriting of it. */
export interface Excerpt {
  readonly text: string;
  /** The index in the whole text for an index in this one, up to its length. */
  readonly origin: (index: number) => number;
}

const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
const FULL_WIDTH_OFFSET = 0xfee0;
const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_ZERO = 0x3007;

let digitPattern: RegExp | null | undefined;

/** Whether the code point is a decimal digit of any script. An engine with no `\p` knows only ASCII's. */
function isAnyDigit(code: number): boolean {
  if (code < 0x80) return code >= 0x30 && code <= 0x39;
  if (digitPattern === undefined) {
    try {
      digitPattern = new RegExp("\\p{Nd}", "u");
    } catch (error) {
      // A full stack says nothing about the engine.
      if (error instanceof RangeError) throw error;
      digitPattern = null;
    }
  }
  return digitPattern !== null && digitPattern.test(String.fromCodePoint(code));
}

/** The zero of a digit's script. Unicode keeps digits in runs from 0 to 9, though one run may follow another. */
function zeroOf(digit: number): number {
  let first = digit;
  while (isAnyDigit(first - 1)) first--;
  return digit - ((digit - first) % 10);
}

/** The ASCII character for a full-width form, and any other as it is. */
export function toHalfWidth(character: string): string {
  const code = character.charCodeAt(0);
  return code > 0xff00 && code < 0xff5f ? String.fromCharCode(code - FULL_WIDTH_OFFSET) : character;
}

/** The characters from `start` up to `end`, without the white space around them. */
export function excerptOf({ text, origin }: Excerpt, start: number, end: number): Excerpt {
  const part = text.slice(start, end);
  const first = end - part.trimStart().length;
  return { text: part.trim(), origin: (index) => origin(first + index) };
}

/** `text` with ASCII's digits and signs, and no direction marks. Its digits must all be of one script. */
export function toAscii(text: string, hasHanDigits = false): Excerpt | Fault {
  if (!/[\u0080-\uffff]/.test(text)) return { text, origin: (index) => index };

  let ascii = "";
  const origins: number[] = [];
  let zero: number | undefined;
  let position = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    const han = hasHanDigits ? HAN_DIGITS.indexOf(character) : -1;
    zero ??= han >= 0 ? HAN_ZERO : isAnyDigit(code) ? zeroOf(code) : undefined;
    if (zero === HAN_ZERO && han >= 0) {
      ascii += han;
    } else if (zero !== undefined && zero !== HAN_ZERO && code >= zero && code <= zero + 9) {
      ascii += code - zero;
    } else if (han >= 0 || isAnyDigit(code)) {
      return { cause: `digits of two scripts: unexpected ${describe(character)}`, position };
    } else if (!DIRECTION_MARK.test(character)) {
      ascii += toHalfWidth(character);
    }
    while (origins.length < ascii.length) origins.push(position);
    position += character.length;
  }
  return excerptOf({ text: ascii, origin: (index) => origins[index] ?? text.length }, 0, ascii.length);
}
