// The formula's value in the formats that models are stored in.
import { decode, encode, float4_e2m1fn, float8_e4m3fn, float8_e5m2, type Format } from "@binade/minifloat";
import { element } from "./dom.js";
import type { Report } from "./report.js";

const FORMATS = { E4M3: float8_e4m3fn, E5M2: float8_e5m2, E2M1: float4_e2m1fn };

/** The table of the formats. */
export interface MinifloatTable {
  readonly root: HTMLElement;
  show(report: Report): void;
}

function fieldsOf({ bits, exponentBits }: Format, code: number): HTMLElement[] {
  const digits = code.toString(2).padStart(bits, "0");
  return [
    element("span", "sign", digits[0]),
    element("span", "exponent", digits.slice(1, 1 + exponentBits)),
    element("span", "significand", digits.slice(1 + exponentBits)),
  ];
}

/** The text of the value that all of `bounds` round to, and its code if there is one. */
function rounded(format: Format, bounds: readonly number[]): [text: string, code?: number] {
  if (Number.isNaN(bounds[0]) && format.specials === "none") return ["has no NaN"];
  const [code, ...others] = bounds.map((x) => encode(format, x));
  const value = decode(format, code);
  if (others.every((other) => other === code)) return [Object.is(value, -0) ? "-0" : String(value), code];
  return [others.every((other) => decode(format, other) === value) ? "0, of either sign" : "cannot be decided"];
}

function rowOf(name: string, format: Format, bounds: readonly number[]): HTMLElement {
  const [text, code] = rounded(format, bounds);
  return element(
    "tr",
    "",
    element("th", "", name),
    element("td", "value digits", text),
    element("td", "code digits", ...(code === undefined ? [] : fieldsOf(format, code))),
    element("td", "digits", String(format.max)),
  );
}

/** A table with a row for each format. */
export function minifloatTable(): MinifloatTable {
  const headings = ["Format", "Value", "Bits", "Greatest"].map((text) => element("th", "term", text));
  const about = element("p", "about");
  const body = element("tbody", "");

  function show({ standIns, isWidestRounded }: Report): void {
    const source = isWidestRounded ? "the result of f256" : "the true value";
    about.textContent = `These formats store numbers and do no arithmetic here, so each shows ${source} rounded once.`;
    body.replaceChildren(...Object.entries(FORMATS).map(([name, format]) => rowOf(name, format, standIns)));
  }
  return {
    root: element("div", "", about, element("table", "", element("thead", "", element("tr", "", ...headings)), body)),
    show,
  };
}
