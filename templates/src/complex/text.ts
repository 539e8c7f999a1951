import { type Result, unwrap } from "@binade/constraints";
import { describe, fail, succeed, wrongType } from "@binade/constraints/internal";
import { LONGEST_TEXT } from "@binade/exact/internal";
import * as real from "../main/text/parse.js";
import { toString as realText } from "../main/text/print.js";
import { checked, type Complex } from "./value.js";

/** The first term of a sum: up to the first sign that is neither its own nor its exponent's. */
const FIRST_TERM = /^[-+−]?(?:0x[\da-f_.]*(?:p[-+−])?|[\d_.]+e[-+−])?[^-+−]*/i;

const UNIT = /[ij]$/i;

/** The number before the i of an imaginary term, which may have space after its sign, and need have no digits. */
function coefficientOf(term: string): string {
  const sign = /^[-+−]?/.exec(term)?.[0] ?? "";
  return sign + (term.slice(sign.length, -1).trim() || "1");
}

/** The texts of the two parts, or what is wrong with the form of `text`. */
function split(text: string): [re: string, im: string] | string {
  const isBracketed = text.startsWith("(") && text.endsWith(")");
  const inner = isBracketed ? text.slice(1, -1).trim() : text;
  const comma = inner.indexOf(",");
  if (comma >= 0) return isBracketed ? [inner.slice(0, comma), inner.slice(comma + 1)] : "a pair needs brackets";

  const first = FIRST_TERM.exec(inner)?.[0] ?? "";
  const second = inner.slice(first.length);
  if (second === "") return UNIT.test(first) ? ["0", coefficientOf(first)] : [first, "0"];
  return UNIT.test(second) ? [first, coefficientOf(second)] : "its second term does not end in i or j";
}

/** The complex number nearest to `text`, or the failure that `operation` reports. */
export function parseAs(operation: string, text: string): Result<Complex> {
  if (typeof text !== "string") throw wrongType(operation, "a string", text);
  if (text.length > LONGEST_TEXT) {
    return fail("Limit", text, `${operation}: ${describe(text)} is longer than 1,000,000 characters`);
  }
  const refuse = (cause: string): Result<never> =>
    fail("Syntax", text, `${operation}: ${describe(text)} is not a complex number such as 1+2i or (1,2): ${cause}`);

  const texts = split(text.trim());
  if (typeof texts === "string") return refuse(texts);
  const parts = [];
  for (const [index, name] of ["real", "imaginary"].entries()) {
    const part = real.parseAs(operation, texts[index]);
    if (part.ok) parts.push(part.value);
    else if (part.error.kind !== "Syntax") return part;
    else return refuse(`its ${name} part, ${describe(texts[index].trim())}, is not a number`);
  }
  return succeed({ re: parts[0], im: parts[1] });
}

/**
 * Reads `1+2i`, `1 - 2.5e3j`, `-i`, `3`, Python's `(1+2j)`, or Fortran's and C++'s `(1,2)`. Each part is what the main
 * entry's `parse` reads, and a missing one is +0.
 *
 * @throws `FloatError` of kind `Syntax` for any other text, or `Limit` past 1,000,000 characters.
 * @example parse("(1,-2)"); // 1-2i
 */
export function parse(text: string): Complex {
  return unwrap(parseAs("parse", text));
}

/**
 * {@link parse}, with a `Result` for text that is not a complex number.
 * @example tryParse("1+2"); // { ok: false, error: { kind: "Syntax", … } }
 */
export function tryParse(text: string): Result<Complex> {
  return parseAs("tryParse", text);
}

/**
 * Both parts, each as its shortest decimal. {@link parse} gives the same bits back.
 * @example toString(conj(ONE)); // "1-0i"
 */
export function toString(z: Complex): string {
  const { re, im } = checked("toString", z);
  const imaginary = realText(im);
  return `${realText(re)}${imaginary.startsWith("-") ? "" : "+"}${imaginary}i`;
}
