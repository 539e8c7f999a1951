// The bounds of a range, held exactly, so that whether it is empty depends on no precision.
import { describe, wrongType } from "../describe.js";
import { shift, withinBigInt } from "../engine.js";
import { FloatError } from "../error.js";
import type { Bound } from "./bounds.js";

/** The number `significand * 10 ** exponent`. An infinity has significand ±1 and exponent `Infinity`. */
export interface Decimal {
  readonly significand: bigint;
  readonly exponent: number;
}

// Beyond the range of every format, and small enough to compute with at once.
const LARGEST_EXPONENT = 1_000_000;
const LONGEST_TEXT = 1_000_000;
/** The bits of `10 ** LARGEST_EXPONENT`. */
const MOST_BITS = 3_321_929n;
const LOG10_16 = 4 * Math.LN2 * Math.LOG10E;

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
  if (exponent >= 0) return integer(shift(significand, BigInt(exponent)));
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
  if (/^nan(?:\(\w*\))?$/.test(numeral)) return "NaN";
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
  if (typeof bound === "bigint") {
    if (shift(bound < 0n ? -bound : bound, -MOST_BITS) === 0n) return integer(bound);
    throw new FloatError("Limit", bound, `${operation}: the bound ${key} has over 1,000,000 digits`);
  }
  if (typeof bound === "number" && !Number.isNaN(bound)) return fromNumber(bound);
  if (typeof bound !== "number" && typeof bound !== "string") {
    throw wrongType(operation, `${key} as a number, bigint or string`, bound);
  }

  const text = String(bound).trim().toLowerCase().replaceAll("−", "-");
  const magnitude = withinBigInt(operation, bound, () => fromNumeral(text.replace(/^[+-]/, "")));
  if (typeof magnitude === "object") return text.startsWith("-") ? negate(magnitude) : magnitude;
  throw new FloatError(magnitude, bound, `${operation}: the bound ${key}, ${describe(bound)}, ${FAULTS[magnitude]}`);
}

function order(a: bigint, b: bigint): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Above `log10 |x|`, by no more than `LOG10_16`. Hexadecimal takes linear time. */
function sizeOf({ significand, exponent }: Decimal): number {
  return (significand < 0n ? -significand : significand).toString(16).length * LOG10_16 + exponent;
}

/** Below, at or above zero, as `a` is below, at or above `b`. The time goes by their digits, not by their exponents. */
export function compare(a: Decimal, b: Decimal): number {
  const sign = order(a.significand, 0n);
  if (a.exponent === b.exponent || sign !== order(b.significand, 0n) || sign === 0) {
    return order(a.significand, b.significand);
  }
  if (a.exponent < b.exponent) return -compare(b, a);

  const gap = sizeOf(a) - sizeOf(b);
  if (Math.abs(gap) > 2) return sign * gap;
  return order(a.significand * 10n ** BigInt(a.exponent - b.exponent), b.significand);
}

/** The greatest integer that is not above `x`, whose exponent is not above zero. */
export function floor(x: Decimal): bigint {
  if (sizeOf(x) < -1) return x.significand < 0n ? -1n : 0n;
  const unit = 10n ** BigInt(-x.exponent);
  return x.significand / unit - (x.significand % unit < 0n ? 1n : 0n);
}

/** Whether `x` rounds to the double after `below`, where it lies between the two and above zero. */
function roundsUp(x: Decimal, below: number): boolean {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, below);
  const bits = view.getBigUint64(0);
  const field = Math.max(Number(bits >> 52n), 1);
  const significand = bits - (BigInt(field - 1) << 52n);
  const excess = compare(x, fromBinary(2n * significand + 1n, field - 1076));
  return excess === 0 ? significand % 2n === 1n : excess > 0;
}

/** The double nearest to `x`. */
export function toNumber(x: Decimal): number {
  if (x.significand < 0n) return -toNumber(negate(x));
  if (x.exponent === Infinity) return Infinity;

  // ECMAScript has `Number(text)` round correctly only up to 20 digits.
  const digits = `${x.significand}`;
  const leading = digits.slice(0, 20);
  const exponent = x.exponent + digits.length - leading.length;
  const below = Number(`${leading}e${exponent}`);
  const above = leading === digits ? below : Number(`${BigInt(leading) + 1n}e${exponent}`);
  return below !== above && roundsUp(x, below) ? above : below;
}
