// The bounds of a range, held exactly, so that whether it is empty depends on no precision.
import { describe, wrongType } from "../describe.js";
import { FloatError } from "../error.js";
import type { Bound } from "./definitions.js";

/** The number `significand * 10 ** exponent`. An infinity has significand ±1 and exponent `Infinity`. */
export interface Decimal {
  readonly significand: bigint;
  readonly exponent: number;
}

// Beyond the range of every format, and small enough to compute with at once.
const LARGEST_EXPONENT = 1_000_000;
const LONGEST_TEXT = 1_000_000;

// With the underscores gone and the letters in lower case, these are the numerals of `parse`.
const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/;
const HEX = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/;
const INFINITY = /^(?:inf|infinity|∞)$/;

/** An integer as a `Decimal`. */
export function integer(value: number | bigint): Decimal {
  return { significand: BigInt(value), exponent: 0 };
}

/** `-x`. */
export function negate(x: Decimal): Decimal {
  return { significand: -x.significand, exponent: x.exponent };
}

function fromBinary(significand: bigint, exponent: number): Decimal {
  if (exponent >= 0) return integer(significand << BigInt(exponent));
  return { significand: significand * 5n ** BigInt(-exponent), exponent };
}

function fromNumber(value: number): Decimal {
  if (!Number.isFinite(value)) return { significand: value < 0 ? -1n : 1n, exponent: Infinity };
  let scaled = value;
  let exponent = 0;
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return fromBinary(BigInt(scaled), exponent);
}

/** The value of a numeral with no sign, or the kind of its fault. */
function fromNumeral(numeral: string): Decimal | "NaN" | "Syntax" | "Limit" {
  if (numeral.length > LONGEST_TEXT) return "Limit";
  if (numeral === "nan") return "NaN";
  if (INFINITY.test(numeral)) return fromNumber(Infinity);

  const isHex = numeral.startsWith("0x");
  const separators = isHex ? /(?<=[\da-f])_(?=[\da-f])/g : /(?<=\d)_(?=\d)/g;
  const match = (isHex ? HEX : DECIMAL).exec(numeral.replace(separators, ""));
  if (match === null) return "Syntax";

  const [, whole, fraction = "", power = "0"] = match;
  if (Math.abs(Number(power)) > LARGEST_EXPONENT) return "Limit";
  if (isHex) return fromBinary(BigInt(`0x${whole}${fraction}`), Number(power) - 4 * fraction.length);
  return { significand: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

const FAULTS = {
  NaN: "must not be NaN",
  Syntax: "is not a number",
  Limit: "has over 1,000,000 characters, or an exponent beyond ±1,000,000",
};

/** The exact value of `bound`. Messages name `operation` and the bound's `key`. */
export function readBound(operation: string, key: string, bound: Bound): Decimal {
  if (typeof bound === "bigint") return integer(bound);
  if (typeof bound === "number" && !Number.isNaN(bound)) return fromNumber(bound);
  if (typeof bound !== "number" && typeof bound !== "string") {
    throw wrongType(operation, `${key} as a number, bigint or string`, bound);
  }

  const text = String(bound).trim().toLowerCase().replaceAll("−", "-");
  const magnitude = fromNumeral(text.replace(/^[+-]/, ""));
  if (typeof magnitude === "object") return text.startsWith("-") ? negate(magnitude) : magnitude;
  throw new FloatError(magnitude, bound, `${operation}: the bound ${key}, ${describe(bound)}, ${FAULTS[magnitude]}`);
}

/** Below, at or above zero, as `a` is below, at or above `b`. */
export function compare(a: Decimal, b: Decimal): number {
  if (a.exponent === b.exponent) return Number(a.significand - b.significand);
  if (a.exponent < b.exponent) return -compare(b, a);
  if (a.exponent === Infinity) return Number(a.significand);
  return Number(a.significand * 10n ** BigInt(a.exponent - b.exponent) - b.significand);
}

/** The double nearest to `x`. */
export function toNumber(x: Decimal): number {
  return x.exponent === Infinity ? Number(x.significand) * Infinity : Number(`${x.significand}e${x.exponent}`);
}
