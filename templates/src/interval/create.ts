import type { AnyFloat, FloatLike, IntervalOf, Repr } from "@binade/constraints";
import { describe, wrongType } from "@binade/constraints/internal";
import { toString } from "../main/text/index.js";
import { DECORATIONS, type Interval, interval, operand } from "./interval.js";
import { type Real, realOf } from "./outward/reals.js";
import { spanning } from "./spanning.js";
import { parseAs } from "./text/parse.js";

const show = (value: unknown, real: Real): string => (typeof value === "object" ? toString(real.lo) : describe(value));

/** A Float is a number, or an object with the tag of its format. */
const isAnyFloat = (value: unknown): boolean => typeof value === "number" || "binade" in Object(value);

function converted(x: IntervalOf<AnyFloat>): Interval {
  if (!DECORATIONS.includes(x.decoration) || !isAnyFloat(x.lo) || !isAnyFloat(x.hi)) {
    throw wrongType("from", "an Interval of any precision (between() takes two bounds, and toHex() stores one)", x);
  }
  const rounded = { lo: realOf("from", x.lo).lo, hi: realOf("from", x.hi).hi, decoration: x.decoration };
  const checked = operand("from", rounded);
  return checked === rounded ? interval(rounded.lo, rounded.hi, rounded.decoration) : checked;
}

/**
 * The tightest interval around a number, around text that `parse` reads, or around an `Interval` of any precision. A
 * `number` counts as the double that it is, so write decimals as strings.
 *
 * @throws {@link FloatError} `NaN` for NaN, `OutOfRange` for an infinity, and as `parse` does.
 * @example from("0.1"); // the two values around one tenth
 */
export function from(value: FloatLike | Repr<10> | IntervalOf<AnyFloat>): Interval {
  if (typeof value === "string") return parseAs("from", value);
  if (typeof value === "object" && value !== null && "lo" in value) return converted(value);
  const real = realOf("from", value);
  return spanning("from", real, real, value, () => show(value, real));
}

/**
 * The tightest interval that holds all numbers from `lo` to `hi`. `lo` may be -∞, and `hi` +∞.
 *
 * @throws {@link FloatError} `NaN` for NaN, and `OutOfRange` if no real number lies from `lo` to `hi`.
 * @example between("0.5", Infinity); // [0.5, Infinity]
 */
export function between(lo: FloatLike | Repr<10>, hi: FloatLike | Repr<10>): Interval {
  const [low, high] = [realOf("between", lo), realOf("between", hi)];
  return spanning("between", low, high, [lo, hi], () => `[${show(lo, low)}, ${show(hi, high)}]`);
}
