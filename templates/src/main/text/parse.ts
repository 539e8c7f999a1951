import { type ParseOptions, type Result, unwrap } from "@binade/constraints";
import { succeed } from "@binade/constraints/internal";
import { readWritten } from "@binade/exact/internal";
import { pack } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { FORMAT } from "../../shared/parameters.js";
import { quickParse } from "./quick.js";
import { numeralValue, readText } from "./read.js";

/** The value nearest to `text`, or the failure that `operation` reports. */
export function parseAs(operation: string, text: string): Result<Float> {
  const quick = typeof text === "string" ? quickParse(text) : undefined;
  if (quick !== undefined) return succeed(quick);
  const value = readText(text, FORMAT, operation);
  return value.ok ? succeed(pack(value.value)) : value;
}

/**
 * The value nearest to a decimal (`-2.5e-10`, `1_000`), a C hex float (`0x1.8p3`), `inf`, `infinity`, `∞`, `nan` or
 * C's `nan(chars)`. White space around the number is ignored.
 *
 * @throws {@link FloatError} of kind `Syntax` for any other text, or `Limit` past 1,000,000 characters.
 * @example parse("0x1.8p3"); // 12
 */
export function parse(text: string): Float {
  return unwrap(parseAs("parse", text));
}

/**
 * {@link parse}, with a `Result` for text that is not a number.
 * @example tryParse("1.5px"); // { ok: false, error: { kind: "Syntax", … } }
 */
export function tryParse(text: string): Result<Float> {
  return parseAs("tryParse", text);
}

/**
 * The value nearest to a decimal that is written as the options say, in the digits of any one script. Groups are
 * optional, but those that are there must be as in `1,234,567` or `12,34,567`.
 *
 * @throws {@link FloatError} of kind `Syntax` for text that is malformed, misgrouped or ambiguous.
 * @example
 * parseWith("1.234,5", { decimal: ",", group: "." }); // 1234.5
 * parseWith("(1 234,5)", { locale: "fr", accounting: true }); // -1234.5
 */
export function parseWith(text: string, options: ParseOptions): Float {
  return pack(numeralValue(unwrap(readWritten(text, options)), FORMAT, "parseWith"));
}
