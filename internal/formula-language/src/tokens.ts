import { describe, shorten } from "@binade/constraints/internal";
import { Fault, type Span } from "./fault.js";

/** A piece of a formula. A hole is where a template has a value. Printed signs are in ASCII, which is as long. */
export interface Token extends Span {
  readonly kind: "numeral" | "name" | "symbol" | "hole" | "end";
  readonly text: string;
}

/** How messages show a hole. It is never read back, so no text can pass for one. */
export const HOLE = "${…}";

const SPACE = /\s*/y;
// A numeral takes in any letters that follow it, so that "1.5px" is one bad number.
const NUMERAL = /0x(?:p[-+−]|[\w.])*|[\d.](?:e[-+−]|[\w.])*|∞/iy;
const SYMBOL = /\*\*|&&|\|\||[<>=!]=|[-+*/%^()<>!?:,]/y;
const ASCII_NAME = /[a-z_$][\w$]*/iy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;

/** The signs of printed mathematics. The second dot is U+22C5, and the first U+00B7. */
const PRINTED_SIGNS: Partial<Record<string, string>> = { "−": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/" };

/** What to write for a character that other notations have. */
const REPLACEMENTS: Partial<Record<string, string>> = {
  "–": "-",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "√": "sqrt(…)",
  "[": "(",
  "{": "(",
};

/** The parameters, and the entries so far. */
type Declared = Pick<ReadonlySet<string>, "has">;

let namePatterns: Record<"whole" | "undotted", RegExp> | undefined;

/** JavaScript's identifiers. Where the engine has no Unicode properties, those in ASCII. */
function makeNamePattern(guard: string): RegExp {
  try {
    return new RegExp(`[\\p{ID_Start}_$](?:${guard}[\\p{ID_Continue}$])*`, "uy");
  } catch {
    return ASCII_NAME;
  }
}

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

/** The identifier that starts at `index`, or "". JavaScript's may hold a `·`, where an undotted one ends. */
export function nameAt(text: string, index: number, extent: "whole" | "undotted" = "whole"): string {
  const ascii = matchAt(ASCII_NAME, text, index);
  const mayGoOn = text.charCodeAt(index + ascii.length) > 0x7f;
  if (!mayGoOn) return ascii;
  namePatterns ??= { whole: makeNamePattern(""), undotted: makeNamePattern("(?!·)") };
  return matchAt(namePatterns[extent], text, index);
}

/** `a·b` is a product, unless it is a declared name. Only the start of a product is tried, to keep the time linear. */
function factorAt(text: string, index: number, declared: Declared): string {
  const whole = text[index - 1] === "·" ? "" : nameAt(text, index);
  return declared.has(whole) ? whole : nameAt(text, index, "undotted");
}

const lowered = (raised: string): string => "0123456789+-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".indexOf(raised)];

/** What to do about the stray character at `index`, which comes after the token `previous`. */
function remedyAt(text: string, index: number, previous: Token | undefined): string | undefined {
  if (text[index] === "=") return previous === undefined ? "leave it out" : "to compare, write ==";

  const exponent = Array.from(matchAt(SUPERSCRIPT, text, index), lowered).join("");
  const base = previous?.kind === "name" || previous?.kind === "numeral" ? previous.text : "";
  const replacement = exponent === "" ? REPLACEMENTS[text[index]] : shorten(`${base}^${exponent}`);
  return replacement && `write ${replacement}`;
}

function strayCharacter(text: string, index: number, start: number, previous: Token | undefined): Fault {
  const code = text.codePointAt(index) as number;
  const character = String.fromCodePoint(code);
  // A character outside printable ASCII may be invisible, or look like one that is allowed.
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  const shown = code > 0x20 && code < 0x7f ? character : `${describe(character)} (U+${hex})`;
  const remedy = remedyAt(text, index, previous);
  const cause = `${shown} has no meaning in a formula${remedy === undefined ? "" : `: ${remedy}`}`;
  return new Fault(cause, { start, end: start + character.length });
}

function tokenAt(part: string, index: number, start: number, declared: Declared): Token | undefined {
  const token = (kind: Token["kind"], text: string): Token | undefined =>
    text === "" ? undefined : { kind, text, start, end: start + text.length };
  return (
    token("symbol", PRINTED_SIGNS[part[index]] ?? matchAt(SYMBOL, part, index)) ??
    token("numeral", matchAt(NUMERAL, part, index).replaceAll("−", "-")) ??
    token("name", factorAt(part, index, declared))
  );
}

/** The tokens of `parts`, which have a hole between each two. The last token is the end. */
export function tokenize(parts: readonly string[], declared: Declared): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  for (const [number, part] of parts.entries()) {
    let index = matchAt(SPACE, part, 0).length;
    while (index < part.length) {
      const token = tokenAt(part, index, offset + index, declared);
      if (token === undefined) throw strayCharacter(part, index, offset + index, tokens[tokens.length - 1]);
      tokens.push(token);
      index += token.text.length;
      index += matchAt(SPACE, part, index).length;
    }
    const start = offset + part.length;
    offset = start + HOLE.length;
    const isLast = number === parts.length - 1;
    tokens.push(isLast ? { kind: "end", text: "", start, end: start } : { kind: "hole", text: "", start, end: offset });
  }
  return tokens;
}
