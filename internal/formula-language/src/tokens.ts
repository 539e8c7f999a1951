import { describe } from "@binade/constraints/internal";
import { Fault, type Span } from "./fault.js";

/** A piece of a formula. A hole is where a template has a value. */
export interface Token extends Span {
  readonly kind: "numeral" | "name" | "symbol" | "hole" | "end";
  readonly text: string;
}

/** How messages show a hole. It is never read back, so no text can pass for one. */
export const HOLE = "${…}";

const SPACE = /\s*/y;
// A numeral takes in any letters that follow it, so that "1.5px" is one bad number.
const NUMERAL = /0x(?:p[+-]|[\w.])*|[\d.](?:e[+-]|[\w.])*|∞/iy;
const SYMBOL = /\*\*|&&|\|\||[<>=!]=|[-+*/%^()<>!?:,]/y;
const ASCII_NAME = /[a-z_$][\w$]*/iy;

let namePattern: RegExp | undefined;

/** JavaScript's identifiers. Where the engine has no Unicode properties, those in ASCII. */
function makeNamePattern(): RegExp {
  try {
    return new RegExp("[\\p{ID_Start}_$][\\p{ID_Continue}$]*", "uy");
  } catch {
    return ASCII_NAME;
  }
}

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

/** The identifier that starts at `index`, or "". */
export function nameAt(text: string, index: number): string {
  const ascii = matchAt(ASCII_NAME, text, index);
  const mayGoOn = text.charCodeAt(index + ascii.length) > 0x7f;
  return mayGoOn ? matchAt((namePattern ??= makeNamePattern()), text, index) : ascii;
}

function strayCharacter(text: string, index: number, start: number): Fault {
  const code = text.codePointAt(index) as number;
  const character = String.fromCodePoint(code);
  // A character outside printable ASCII may be invisible, or look like one that is allowed.
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  const shown = code > 0x20 && code < 0x7f ? character : `${describe(character)} (U+${hex})`;
  return new Fault(`${shown} has no meaning in a formula`, { start, end: start + character.length });
}

function tokenAt(part: string, index: number, start: number): Token {
  const token = (kind: Token["kind"], text: string): Token | undefined =>
    text === "" ? undefined : { kind, text, start, end: start + text.length };
  const found =
    token("symbol", matchAt(SYMBOL, part, index)) ??
    token("numeral", matchAt(NUMERAL, part, index)) ??
    token("name", nameAt(part, index));
  if (found === undefined) throw strayCharacter(part, index, start);
  return found;
}

/** The tokens of `parts`, which have a hole between each two. The last token is the end. */
export function tokenize(parts: readonly string[]): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  for (const [number, part] of parts.entries()) {
    let index = matchAt(SPACE, part, 0).length;
    while (index < part.length) {
      const token = tokenAt(part, index, offset + index);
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
