// The definition of every code that this package writes. kernels/encode.wasm.ts gives the same ones.
import { FloatError } from "@binade/constraints";
import { badArgument, describe, wrongType } from "@binade/constraints/internal";
import { exponentOf, powerOfTwo, signOf } from "./binary.js";
import { type Format, greatestCode, minExponent, missingCodes, signBit } from "./format.js";
import type { Settings } from "./options.js";

/** The one code that NaN gets: the positive quiet one. It is no code in a format whose specials are "none". */
export function nanCode(format: Format): number {
  const quietBit = format.specials === "ieee" ? 1 << (format.precision - 2) : 0;
  return greatestCode(format) + 1 + quietBit;
}

/** What +∞ becomes. */
export function overflowCode(format: Format, saturate: boolean): number {
  return greatestCode(format) + (saturate || format.specials === "none" ? 0 : 1);
}

/** Whether `format` has any code for `x`. */
export function accepts({ specials }: Format, x: number): boolean {
  return !(specials === "none" ? x !== x : specials === "fnu" && x < 0);
}

/** The error for the argument `name`, which `format` does not accept. */
export function refusal(operation: string, name: string, x: number, format: Format): FloatError {
  const [kind, lack] = x < 0 ? (["OutOfRange", "sign"] as const) : (["NaN", "NaN"] as const);
  return new FloatError(kind, x, `${operation}: ${name} is ${describe(x)}, but ${format.name} has no ${lack}`);
}

/** The next draw if the rounding is stochastic, and else 0. */
export function nextDraw(operation: string, { rounding, random }: Settings): number {
  if (rounding !== "stochastic") return 0;
  const draw = random();
  if (typeof draw !== "number") throw wrongType(operation, "random to give a number", draw);
  if (draw >= 0 && draw < 1) return draw;
  throw badArgument(operation, "what random gives", draw, "at least 0 and below 1");
}

function truncates(rounding: Settings["rounding"], negative: boolean): boolean {
  return rounding === "trunc" || rounding === (negative ? "ceil" : "floor");
}

/** `steps`, which is above 0 and below 2^16, rounded to an integer. */
function roundSteps(steps: number, negative: boolean, rounding: Settings["rounding"], draw: number): number {
  // Doubles from 2^52 to 2^53 are the integers, so the addition rounds to nearest, ties to even.
  if (rounding === "nearestEven") return steps + 2 ** 52 - 2 ** 52;
  const whole = Math.floor(steps);
  const fraction = steps - whole;
  if (rounding === "stochastic") return whole + Number(draw < fraction);
  if (rounding === "nearestAway") return whole + Number(fraction >= 0.5);
  return truncates(rounding, negative) ? whole : Math.ceil(steps);
}

/** The code of `|x| / 2 ** scale`, where `x` is not NaN. */
function unsignedCode(format: Format, x: number, scale: number, settings: Settings, draw: number): number {
  const { rounding, saturate } = settings;
  const magnitude = Math.abs(x);
  if (magnitude === 0) return 0;
  if (magnitude === Infinity) return overflowCode(format, saturate);

  const fractionBits = format.precision - 1;
  const least = minExponent(format) + scale;
  const exponent = Math.max(exponentOf(magnitude), least);
  const limit = overflowCode(format, saturate || truncates(rounding, x < 0));
  if (exponent - least > 1 << format.exponentBits) return limit;

  // The product is exact unless it underflows, and then it must only stay above 0.
  const steps = Math.max(magnitude * powerOfTwo(fractionBits - exponent), Number.MIN_VALUE);
  // A significand that rounds up to the next power of two carries into the exponent's field.
  const rank = ((exponent - least) << fractionBits) + (roundSteps(steps, x < 0, rounding, draw) | 0);
  return Math.min(Math.max(rank - missingCodes(format), 0), limit);
}

/** The code of `x / 2 ** scale`, rounded once. `format` accepts `x`, and `draw` comes from {@link nextDraw}. */
export function codeOf(format: Format, x: number, scale: number, settings: Settings, draw: number): number {
  if (x !== x) return nanCode(format);
  const code = unsignedCode(format, x, scale, settings, draw);
  const { specials } = format;
  const isSignless = specials === "fnu" || code === nanCode(format) || (code === 0 && specials === "fnuz");
  return isSignless ? code : code + signOf(x) * signBit(format);
}
