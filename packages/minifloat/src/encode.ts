import { wrongType } from "@binade/constraints/internal";
import { valueOf } from "./decode.js";
import { accepts, codeOf, type Encoder, encoderOf, nextDraw, refusal } from "./encoder.js";
import { checkFormat, type Format, isFixed, isSameLayout } from "./format.js";
import { type Options, settingsOf } from "./options.js";

/** The last call with no options. Making an encoder costs more than using it. */
let last: { readonly format: Format; readonly mayChange: boolean; readonly encoder: Encoder } | undefined;

function encoderFor(operation: string, format: Format, options: Options | undefined): Encoder {
  if (options === undefined && last !== undefined && last.format === format) {
    if (!last.mayChange || isSameLayout(last.encoder.layout, format)) return last.encoder;
  }
  checkFormat(operation, format);
  const encoder = encoderOf(format, settingsOf(operation, options));
  if (options === undefined) last = { format, mayChange: !isFixed(format), encoder };
  return encoder;
}

function checkedCode(operation: string, format: Format, x: number, options: Options | undefined): number {
  const encoder = encoderFor(operation, format, options);
  if (typeof x !== "number") throw wrongType(operation, "a number for x", x);
  if (!accepts(encoder, x)) throw refusal(operation, "x", x, format);
  return codeOf(encoder, x, 0, nextDraw(operation, encoder));
}

/**
 * The code of `x`, rounded once. Every NaN gets one code, the positive quiet one.
 *
 * @throws FloatError `NaN` for NaN if the format has none, and `OutOfRange` for a negative value if it has no sign.
 * @example
 * encode(float8_e4m3fn, 1000, { saturate: true }); // 0x7e
 */
export function encode(format: Format, x: number, options?: Options): number {
  return checkedCode("encode", format, x, options);
}

/**
 * The value of the code that {@link encode} gives.
 *
 * @example
 * round(float8_e4m3fn, 0.3); // 0.3125
 */
export function round(format: Format, x: number, options?: Options): number {
  return valueOf(format, checkedCode("round", format, x, options));
}
