// The definition of every code that this package writes. kernels/codes.ts gives the same ones.
import { FloatError } from "@binade/constraints";
import { badArgument, describe, truncates, wrongType } from "@binade/constraints/internal";
import { exponentOfWord, highWord, twoTo } from "@binade/doubles";
import { type Format, greatestCode, type Layout, minExponent, missingCodes, nanCode, signBit } from "./format.js";
import type { Settings } from "./options.js";

/** A format and the options, worked out once for all the values of a call. */
export interface Encoder {
  readonly format: Format;
  /** What the format had when this was made. A record of the caller's own may change. */
  readonly layout: Layout;
  readonly rounding: Settings["rounding"];
  readonly random: Settings["random"];
  /** Bit 0 is set if the rounding takes a positive value towards zero, and bit 1 if it takes a negative one. */
  readonly truncating: number;
  readonly minExponent: number;
  readonly missingCodes: number;
  /** The codes of the greatest value, of +∞ and of NaN. */
  readonly greatest: number;
  readonly overflow: number;
  readonly nan: number;
  /** What a negative value adds to its code, and what it adds if that code is 0. */
  readonly sign: number;
  readonly signOfZero: number;
}

/** The encoder of a format that is checked. */
export function encoderOf(format: Format, { rounding, random, saturate }: Settings): Encoder {
  const { exponentBits, precision, bias, specials } = format;
  const greatest = greatestCode(format);
  const sign = specials === "fnu" ? 0 : signBit(format);
  return {
    format,
    layout: { exponentBits, precision, bias, specials },
    rounding,
    random,
    truncating: +truncates(rounding, false) + 2 * +truncates(rounding, true),
    minExponent: minExponent(format),
    missingCodes: missingCodes(format),
    greatest,
    overflow: saturate || specials === "none" ? greatest : greatest + 1,
    nan: nanCode(format),
    sign,
    signOfZero: specials === "fnuz" ? 0 : sign,
  };
}

/** Whether the format has any code for `x`. */
export function accepts({ format, sign }: Encoder, x: number): boolean {
  return x === x ? sign !== 0 || x >= 0 : format.specials !== "none";
}

/** The error for the argument `name`, which `format` does not accept. */
export function refusal(operation: string, name: string, x: number, format: Format): FloatError {
  const [kind, lack] = x < 0 ? (["OutOfRange", "sign"] as const) : (["NaN", "NaN"] as const);
  return new FloatError(kind, x, `${operation}: ${name} is ${describe(x)}, but ${format.name} has no ${lack}`);
}

/** The next draw if the rounding is stochastic, and else 0. */
export function nextDraw(operation: string, { rounding, random }: Encoder): number {
  if (rounding !== "stochastic") return 0;
  const draw = random();
  if (typeof draw !== "number") throw wrongType(operation, "random to give a number", draw);
  if (draw >= 0 && draw < 1) return draw;
  throw badArgument(operation, "what random gives", draw, "at least 0 and below 1");
}

/** `steps`, which measures the magnitude of `x` and is below 2^16, rounded to an integer. */
function roundSteps(steps: number, x: number, rounding: Encoder["rounding"], truncated: boolean, draw: number): number {
  // Doubles from 2^52 to 2^53 are the integers, so the addition rounds to nearest, ties to even.
  if (rounding === "nearestEven") return (steps + 2 ** 52 - 2 ** 52) | 0;
  const whole = steps | 0;
  const fraction = steps - whole;
  if (rounding === "nearestAway") return whole + +(fraction >= 0.5);
  if (truncated) return whole;
  // What is left goes away from zero if the draw, which is 0 in a directed rounding, is below the fraction. Only an
  // underflow makes `steps` 0 for an `x` that is not.
  return steps === 0 ? +(draw === 0 && x !== 0) : whole + +(draw < fraction);
}

/** The code of `x / 2 ** scale`, rounded once. The encoder accepts `x`, and `draw` comes from {@link nextDraw}. */
export function codeOf(encoder: Encoder, x: number, scale: number, draw: number): number {
  const { rounding, nan, format } = encoder;
  if (x !== x) return nan;
  const word = highWord(x);
  const magnitude = Math.abs(x);
  const least = encoder.minExponent + scale;
  const binade = Math.max(exponentOfWord(word) - least, 0);

  // The signs of real data would make a branch unpredictable, here and at the end.
  const truncated = ((encoder.truncating >> (word >>> 31)) & 1) === 1;
  let code = truncated && magnitude < Infinity ? encoder.greatest : encoder.overflow;
  if (binade <= 1 << format.exponentBits) {
    const fractionBits = format.precision - 1;
    // Exact, unless it underflows.
    const steps = magnitude * twoTo(fractionBits - least - binade);
    // A significand that rounds up to the next power of two carries into the exponent's field.
    const rank = (binade << fractionBits) + roundSteps(steps, x, rounding, truncated, draw);
    code = Math.min(Math.max(rank - encoder.missingCodes, 0), code);
  }
  if (code === nan) return nan;
  return code | ((word >> 31) & (code === 0 ? encoder.signOfZero : encoder.sign));
}
