// Decimals as the command and the playground show them.
import type { FloatApi } from "@binade/constraints";
import { toDecimal } from "@binade/exact";
import { layOut } from "./digits.js";

/** A decimal in three parts. */
export interface Marked {
  readonly right: string;
  readonly wrong: string;
  readonly exponent: string;
}

export const unmarked = (text: string): Marked => ({ right: text, wrong: "", exponent: "" });

/** Marks the digits of a finite decimal from the one that is worth `10 ** place` on. */
export function cutAt(text: string, place: number): Marked {
  const [significand, power = "0"] = text.split("e");
  const point = `${significand}.`.indexOf(".");
  const ownPlace = place - Number(power);
  const cut = Math.max(ownPlace < 0 ? point - ownPlace : point - ownPlace - 1, 0);
  return { right: significand.slice(0, cut), wrong: significand.slice(cut), exponent: text.slice(significand.length) };
}

/** Every digit of `x`. */
export function exactDecimal<F>(f: FloatApi<F>, x: F): string {
  if (f.isSpecial(x)) return f.toString(x);
  const { significand, exponent } = toDecimal(f.toExact(f.abs(x)));
  const digits = String(significand);
  return layOut({ negative: f.isSignNegative(x), digits, exponent: exponent + digits.length - 1 });
}
