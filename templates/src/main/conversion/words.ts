// Finite doubles and wide Floats of any precision, read from their words with no BigInt.
import { highWord, split } from "@binade/doubles";
import { type EncodedFormat, formatOfTag } from "@binade/exact/internal";
import type { Long } from "../../shared/digits.js";

const digits = /* @__PURE__ */ new Int32Array(8);

function readDouble(x: number): Long | undefined {
  if (!Number.isFinite(x)) return undefined;
  return { negative: highWord(x) < 0, digits, low: 0, high: 1, place: split(x, digits) };
}

const fits = ({ bits }: EncodedFormat): boolean => bits >= 32 && bits <= 32 * digits.length;

/** The value of the bit pattern in `digits`, if it is finite. */
function decodeDigits(format: EncodedFormat): Long | undefined {
  const high = format.bits / 32 - 1;
  const head = digits[high];
  const fractionBits = format.precision - 1 - 32 * high;
  const field = (head & 0x7fffffff) >> fractionBits;
  if (field > 2 * format.maxExponent) return undefined;
  const leadingBit = 1 << fractionBits;
  digits[high] = (head & (leadingBit - 1)) | (field === 0 ? 0 : leadingBit);
  const place = Math.max(field, 1) - format.maxExponent - format.precision + 1;
  return { negative: head < 0, digits, low: 0, high, place };
}

/** The layout is that of `readTagged` in `@binade/exact`, which takes whatever this leaves. */
function readWide(fields: Readonly<Record<string, unknown>>): Long | undefined {
  const format = formatOfTag(fields.binade);
  if (format === undefined || !fits(format)) return undefined;

  // Engines load a field far faster by its name than by a variable.
  const words = [fields.w0, fields.w1, fields.w2, fields.w3, fields.w4, fields.w5, fields.w6, fields.w7];
  const high = format.bits / 32 - 1;
  for (let index = 0; index <= high; index++) {
    const word = words[index];
    if (typeof word !== "number" || word !== (word | 0)) return undefined;
    digits[high - index] = word;
  }
  return decodeDigits(format);
}

/** The element at `index` of a wide array, if it is finite. The next call overwrites its digits. */
export function readElement(view: DataView, index: number, format: EncodedFormat): Long | undefined {
  if (!fits(format)) return undefined;
  const count = format.bits / 32;
  for (let word = 0; word < count; word++) digits[word] = view.getInt32(4 * (index * count + word), true);
  return decodeDigits(format);
}

/** `value`, if it is a finite number or wide Float. The next call overwrites its digits. */
export function readWords(value: unknown): Long | undefined {
  if (typeof value === "number") return readDouble(value);
  return typeof value === "object" && value !== null ? readWide(value as Record<string, unknown>) : undefined;
}
