// Decimals as the command and the playground show them, and how far they are from the true value.
import type { FloatApi } from "@binade/constraints";
import * as exact from "@binade/exact";
import * as q from "./fraction.js";
import type { Fraction, Scientific } from "./fraction.js";

const REFERENCE_DIGITS = 80;

/** Lays digits out as `String(number)` does, with an exponent past `longest` whole digits. */
export function layOut({ negative, digits, exponent }: Scientific, longest = 21): string {
  const sign = negative ? "-" : "";
  const pointAfter = (count: number): string =>
    digits.length > count ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits.padEnd(count, "0");

  if (exponent < -6 || exponent >= longest) return `${sign}${pointAfter(1)}e${exponent > 0 ? "+" : ""}${exponent}`;
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : pointAfter(exponent + 1));
}

/** The true value, to more digits than any precision has. */
export function describe(truth: Fraction): { text: string; isRounded: boolean } {
  const text = layOut(q.toScientific(truth, REFERENCE_DIGITS));
  return { text, isRounded: q.sub(q.fromText(text), truth).top !== 0n };
}

/** Every digit of `x`. */
export function exactDecimal<F>(f: FloatApi<F>, x: F): string {
  if (f.isSpecial(x)) return f.toString(x);
  const { significand, exponent } = exact.toDecimal(f.toExact(f.abs(x)));
  const digits = String(significand);
  return layOut({ negative: f.isSignNegative(x), digits, exponent: exponent + digits.length - 1 });
}

/** A decimal in three parts. */
export interface Marked {
  readonly right: string;
  readonly wrong: string;
  readonly exponent: string;
}

export const unmarked = (text: string): Marked => ({ right: text, wrong: "", exponent: "" });

/**
 * Cuts a finite decimal at the place of its error's leading digit. So 0.29998 has four right digits for 0.3, although
 * it shares only one with it.
 */
export function markDigits(text: string, truth: Fraction | undefined): Marked {
  const [significand, power = "0"] = text.split("e");
  const exponent = text.slice(significand.length);
  const error = truth && q.sub(q.fromText(text), truth);
  if (error === undefined || error.top === 0n) return { right: significand, wrong: "", exponent };

  const point = `${significand}.`.indexOf(".");
  const place = q.leadingPlace(error) - Number(power);
  const cut = Math.max(place < 0 ? point - place : point - place - 1, 0);
  return { right: significand.slice(0, cut), wrong: significand.slice(cut), exponent };
}

/** How far the finite `x` is above the true value, in units of its own last place. */
export function errorInUlps<F>(f: Pick<FloatApi<F>, "ulp" | "toExact">, x: F, truth: Fraction): Fraction {
  const [value, ulp] = [x, f.ulp(x)].map((float) => q.fromExact(f.toExact(float)));
  return q.div(q.sub(value, truth), ulp);
}

/** An error in ulps, to three digits and with its sign. */
export const ulpsText = (error: Fraction): string => (error.top > 0n ? "+" : "") + layOut(q.toScientific(error, 3), 3);
