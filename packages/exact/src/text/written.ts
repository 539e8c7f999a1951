// `parseWith`: its options, and all that stands around the grouped digits.
import type { ParseOptions, Result } from "@binade/constraints";
import { checkOptions, describe, wrongType } from "@binade/constraints/internal";
import { type Grammar, scanGrouped, unify } from "./grouped.js";
import { conventionOf } from "./locale.js";
import { type Fault, type Numeral, readNumeral, skipSign } from "./scan.js";
import { type Excerpt, excerptOf, toAscii } from "./scripts.js";
import { decimalSeparator } from "./separators.js";

const OPERATION = "parseWith";
const FLAGS = ["fortran", "accounting"];
const OPTIONS = ["decimal", "group", "locale", "fortran", "accounting"];

const ARABIC_DECIMAL = "\u066b";
const ARABIC_GROUP = "\u066c";

function checkFlag(name: string, flag: unknown = false): boolean {
  if (typeof flag !== "boolean") throw wrongType(OPERATION, `true or false for ${name}`, flag);
  return flag;
}

/** The separators that are given, and for the others the locale's, unless a given one has taken that character. */
function grammarOf(options: ParseOptions): Grammar {
  const fortran = checkFlag("fortran", options.fortran);
  let decimal = unify(decimalSeparator(OPERATION, options));
  let group = unify(options.group ?? "");
  if (options.locale === undefined) return { decimal, group, groupSize: 3, fortran };

  const convention = conventionOf(OPERATION, options.locale);
  if (options.decimal === undefined && unify(convention.decimal) !== group) decimal = unify(convention.decimal);
  if (options.group === undefined && unify(convention.group) !== decimal) group = unify(convention.group);
  return { ...convention, decimal, group, fortran };
}

/** The Arabic separators have one meaning each, so they count wherever no other is given. */
function withArabic(grammar: Grammar, options: ParseOptions, text: string): Grammar {
  const takes = (given: string | undefined, separator: string, other: string): boolean =>
    given === undefined && other !== separator && text.includes(separator);
  return {
    ...grammar,
    decimal: takes(options.decimal, ARABIC_DECIMAL, grammar.group) ? ARABIC_DECIMAL : grammar.decimal,
    group: takes(options.group, ARABIC_GROUP, grammar.decimal) ? ARABIC_GROUP : grammar.group,
  };
}

/** The magnitude in `(12)` or `12-`, if the text has one of those forms. */
function debitIn(whole: Excerpt): Excerpt | undefined {
  const { text } = whole;
  if (text.startsWith("(") && text.endsWith(")")) return excerptOf(whole, 1, text.length - 1);
  return text.length > 1 && /[-−]$/.test(text) ? excerptOf(whole, 0, text.length - 1) : undefined;
}

function scanWritten(text: string, grammar: Grammar, accounting: boolean): Numeral | Fault {
  if (grammar.decimal === grammar.group) {
    return { cause: `decimal and group are both ${describe(grammar.group)}, which makes it ambiguous`, position: 0 };
  }
  const whole = toAscii(text, grammar.hasHanDigits);
  if ("cause" in whole) return whole;

  const debit = accounting ? debitIn(whole) : undefined;
  if (debit !== undefined && skipSign(debit.text, 0) > 0) return { cause: "a second sign", position: debit.origin(0) };
  const number = debit ?? whole;
  const scanned = scanGrouped(number.text, grammar);
  if (!("cause" in scanned)) return debit === undefined ? scanned : { ...scanned, negative: true };

  // Of the advice that `parse` gives, only a flag can still help.
  const options = FLAGS.find((flag) => flag === scanned.options);
  return { cause: scanned.cause, position: number.origin(scanned.position), options };
}

/** The numeral that `text` spells under the options of `parseWith`. */
export function readWritten(text: string, options: ParseOptions): Result<Numeral> {
  checkOptions(OPERATION, options, OPTIONS);
  const grammar = grammarOf(options);
  const accounting = checkFlag("accounting", options.accounting);
  return readNumeral(text, OPERATION, (trimmed) =>
    scanWritten(trimmed, withArabic(grammar, options, trimmed), accounting),
  );
}
