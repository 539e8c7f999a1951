// Numbers for display: a fixed number of decimals, grouped digits, and by default an integer part that fits 64 bits.
import type { FloatKind, NiceOptions } from "@binade/constraints";
import { badArgument, checkChoice, checkCount, checkOptions, withinBigInt } from "@binade/constraints/internal";
import { isFinite, isNaN, topExponent, type Unpacked } from "../core/unpacked.js";
import { decimalToPlace, MOST_DIGITS } from "./digits.js";
import { trimmed } from "./notation.js";
import { decimalSeparator } from "./separators.js";

const DEFAULT_DECIMALS = 8;
const INTEGER_BITS = 64;
const GREATEST_INTEGER = /* @__PURE__ */ String(2n ** 64n - 1n);
const OPTIONS = ["decimals", "group", "decimal", "overflow"];
const OVERFLOWS = ["bound", "digits"];

interface Rounded {
  /** Whether the rounded value is zero. */
  readonly zero: boolean;
  readonly integer: string;
  readonly fraction: string;
}

/** The digits of the finite `|x|`, rounded to `decimals`. */
function roundedParts(x: Unpacked, decimals: number): Rounded {
  const { digits } = decimalToPlace(x, -decimals, "nearestEven");
  const padded = digits.padStart(decimals + 1, "0");
  const integer = padded.slice(0, padded.length - decimals);
  return { zero: digits === "0", integer, fraction: padded.slice(integer.length) };
}

/** {@link roundedParts}, or `undefined` if that is 2^64 or more. */
function boundedParts(x: Unpacked, decimals: number): Rounded | undefined {
  if (topExponent(x) >= INTEGER_BITS) return undefined;
  const parts = roundedParts(x, decimals);
  return parts.integer.length === GREATEST_INTEGER.length && parts.integer > GREATEST_INTEGER ? undefined : parts;
}

/** `floatKind` of `x`. */
export function kindOf(x: Unpacked): FloatKind {
  if (!isFinite(x)) return { kind: isNaN(x) ? "nan" : "infinity" };
  const { negative } = x;
  const parts = boundedParts(x, DEFAULT_DECIMALS);
  if (parts === undefined) return { kind: "overflow", negative };
  if (parts.zero) return { kind: "zero" };
  return { kind: "normal", integer: BigInt(parts.integer), fraction: Number(parts.fraction), negative };
}

function inGroups(integer: string, group: string): string {
  let end = integer.length % 3 || 3;
  let text = integer.slice(0, end);
  for (; end < integer.length; end += 3) text += group + integer.slice(end, end + 3);
  return text;
}

function layOut(
  x: Unpacked,
  decimals: number | "compact",
  decimal: string,
  group: string,
  partsOf = boundedParts,
): string {
  const sign = x.negative ? "-" : "";
  if (!isFinite(x)) return isNaN(x) ? "NaN" : `${sign}∞`;

  const parts = partsOf(x, decimals === "compact" ? DEFAULT_DECIMALS : decimals);
  if (parts === undefined) return (x.negative ? "< -" : "> ") + inGroups(GREATEST_INTEGER, group);

  const integer = (parts.zero ? "" : sign) + inGroups(parts.integer, group);
  const fraction = decimals === "compact" ? trimmed(parts.fraction, 0).digits : parts.fraction;
  return fraction === "" ? integer : integer + decimal + fraction;
}

/** `toNiceString` of `x`. */
export function niceText(x: Unpacked, options?: NiceOptions): string {
  if (options === undefined) return layOut(x, DEFAULT_DECIMALS, ".", ",");

  const operation = "toNiceString";
  checkOptions(operation, options, OPTIONS);
  const decimal = decimalSeparator(operation, options);
  const { decimals = DEFAULT_DECIMALS, group = decimal === "," ? "." : ",", overflow = "bound" } = options;
  checkChoice(operation, "overflow", overflow, OVERFLOWS);
  if (group === decimal) throw badArgument(operation, "group", group, "different from decimal");
  if (typeof decimals === "string") checkChoice(operation, "decimals, if not a number,", decimals, ["compact"]);
  else checkCount(operation, "decimals", decimals, 0, MOST_DIGITS);
  const partsOf = overflow === "digits" ? roundedParts : boundedParts;
  return withinBigInt(operation, options, () => layOut(x, decimals, decimal, group, partsOf));
}
