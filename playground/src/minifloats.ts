// The formula's value in the formats that models are stored in.
import * as exact from "@binade/exact";
import * as f256 from "@binade/f256";
import * as f64 from "@binade/f64";
import { decode, encode, float4_e2m1fn, float8_e4m3fn, float8_e5m2, type Format } from "@binade/minifloat";
import { type Fraction, fromExact } from "@binade/true-value/fraction";
import { element } from "./dom.js";

const FORMATS = { E4M3: float8_e4m3fn, E5M2: float8_e5m2, E2M1: float4_e2m1fn };

/** More than any of the formats has, and fewer than a double. */
const STAND_IN_BITS = 40;

/** The table of the formats. */
export interface MinifloatTable {
  readonly root: HTMLElement;
  /** Shows `truth`; or, where there is none, what the widest precision made of the formula. */
  show(truth: Fraction | undefined, widest: f256.Float): void;
}

/** A double that each format rounds as it would `x`. The nearest one could be a tie where `x` is not. */
function standIn({ top, bottom }: Fraction): number {
  const bound = (rounding: "floor" | "ceil"): f64.Float =>
    f64.from(exact.div(exact.from(top), exact.from(bottom), STAND_IN_BITS, rounding));
  return f64.toNumber(f64.midpoint(bound("floor"), bound("ceil")));
}

/** A fraction has no -0, infinity or NaN, so those come from `widest`. */
function valueToRound(truth: Fraction | undefined, widest: f256.Float): number {
  if (truth === undefined)
    return f256.isSpecial(widest) ? f256.toNumber(widest) : standIn(fromExact(f256.toExact(widest)));
  return truth.top === 0n && f256.isZero(widest) ? f256.toNumber(widest) : standIn(truth);
}

function fieldsOf({ bits, exponentBits }: Format, code: number): HTMLElement[] {
  const digits = code.toString(2).padStart(bits, "0");
  return [
    element("span", "sign", digits[0]),
    element("span", "exponent", digits.slice(1, 1 + exponentBits)),
    element("span", "significand", digits.slice(1 + exponentBits)),
  ];
}

function rowOf(name: string, format: Format, x: number): HTMLElement {
  const code = Number.isNaN(x) && format.specials === "none" ? undefined : encode(format, x);
  return element(
    "tr",
    "",
    element("th", "", name),
    element("td", "value digits", code === undefined ? "has no NaN" : f64.toString(f64.from(decode(format, code)))),
    element("td", "code digits", ...(code === undefined ? [] : fieldsOf(format, code))),
    element("td", "digits", String(format.max)),
  );
}

/** A table with a row for each format. */
export function minifloatTable(): MinifloatTable {
  const headings = ["Format", "Value", "Bits", "Greatest"].map((text) => element("th", "term", text));
  const body = element("tbody", "");

  function show(truth: Fraction | undefined, widest: f256.Float): void {
    const x = valueToRound(truth, widest);
    body.replaceChildren(...Object.entries(FORMATS).map(([name, format]) => rowOf(name, format, x)));
  }
  return { root: element("table", "", element("thead", "", element("tr", "", ...headings)), body), show };
}
