// The faults of names and numerals, with what was likely meant. No hint is better than a wild one.
import { shorten } from "@binade/constraints/internal";
import { Fault } from "./fault.js";
import { FOREIGN_CONSTANTS, FOREIGN_FUNCTIONS, LACKED_FUNCTIONS } from "./foreign-names.js";
import { FUNCTIONS } from "./generated/vocabulary.js";
import { nearestName, simplified } from "./nearest.js";
import type { Token } from "./tokens.js";

/** The names that the formula may use. A hint points to no other. */
export interface Known {
  /** The parameters, and the entries so far. */
  readonly declared: readonly string[];
  readonly constants: readonly string[];
  readonly functions: readonly string[];
}

/** A spreadsheet's functions that have our name in capitals, but not our operands. */
const FALSE_FRIENDS = new Map([
  ["ATAN2", "atan2(y, x), with y first"],
  ["LOG", "log10(x), or log(x, base)"],
]);

const isName = (text: string): boolean => /^\w+$/.test(text);

function spellingOf(word: string, names: readonly string[]): string | undefined {
  const key = simplified(word);
  return names.find((name) => simplified(name) === key);
}

/** A fault whose hint is a name, or else what to write. */
function hinted(cause: string, token: Token, hint: string | undefined): Fault {
  if (hint?.includes(" ")) return new Fault(`${cause}: write ${hint}`, token);
  return Object.assign(new Fault(cause, token), { nearest: hint && shorten(hint) });
}

/** What `word` stands for among the functions of floats, whether or not the vocabulary in use has it. */
function meaningOf(word: string): string | undefined {
  const key = simplified(word);
  // C marks the functions of float and long double with a last letter.
  const stem = key.replace(/[fl]$/, "");
  const floats = [...FUNCTIONS.keys()];
  return (
    FALSE_FRIENDS.get(word) ??
    FOREIGN_FUNCTIONS.get(key) ??
    spellingOf(key, floats) ??
    FOREIGN_FUNCTIONS.get(stem) ??
    spellingOf(stem, floats)
  );
}

function functionHint(word: string, { functions }: Known): string | undefined {
  const spelling = spellingOf(word, functions);
  if (spelling !== undefined && !FALSE_FRIENDS.has(word)) return spelling;

  const meaning = meaningOf(word);
  if (meaning === undefined) return LACKED_FUNCTIONS.test(simplified(word)) ? undefined : nearestName(word, functions);
  const needed = isName(meaning) ? [meaning] : (meaning.match(/\w+(?=\()/g) ?? []);
  return needed.every((name) => functions.includes(name)) ? meaning : undefined;
}

function valueHint(word: string, { declared, constants }: Known): string | undefined {
  const values = [...declared, ...constants];
  const foreign = FOREIGN_CONSTANTS.get(simplified(word));
  if (foreign === undefined) return spellingOf(word, values) ?? nearestName(word, values);
  return spellingOf(word, declared) ?? constants.find((name) => name === foreign);
}

/** The fault of a call of a name that is not known. */
export function unknownFunction(token: Token, known: Known): Fault {
  const hint = functionHint(token.text, known) ?? spellingOf(token.text, known.constants);
  return hinted(`There is no function named ${shorten(token.text)}`, token, hint);
}

/** The fault of a name that is not known, and is not called. The token `next` follows it. */
export function unknownValue(token: Token, next: Token, known: Known): Fault {
  const name = shorten(token.text);
  const cause = `There is no ${known.declared.length > 0 ? "parameter or constant" : "constant"} named ${name}`;
  const isModule = /^(Math|math|Number|np|numpy)$/.test(name) && /^\.[a-z]/i.test(next.text);
  if (isModule) return new Fault(`${cause}: leave out "${name}."`, token);
  if (/^π./.test(name)) return new Fault(cause + productHint("π", token.text.slice(1), known), token);
  return hinted(cause, token, valueHint(token.text, known));
}

/** The fault of a call of a value. The token `inside` follows its opening bracket. */
export function notAFunction(token: Token, inside: Token, known: Known): Fault {
  const cause = `${shorten(token.text)} is a value, not a function`;
  if (inside.text === ")") return new Fault(`${cause}: leave out the brackets`, token);

  // MAX and MIN are constants here, and functions in a spreadsheet.
  const isFunctionElsewhere = !known.declared.includes(token.text) && FUNCTIONS.has(token.text.toLowerCase());
  if (isFunctionElsewhere) return hinted(cause, token, functionHint(token.text, known));
  return new Fault(`${cause}: a product needs a *`, token);
}

/** The end of a message about a `word` right after a `numeral`. It is empty if the word may be a unit. */
export function productHint(numeral: string, word: string, { declared, constants, functions }: Known): string {
  const isFactor = /^π?.$/.test(word) || [declared, constants, functions].some((names) => names.includes(word));
  return isFactor ? `: for a product, write ${shorten(`${numeral}*${word}`)}` : "";
}

/** The fault of a numeral that `parse` refuses. */
export function badNumeral(token: Token, known: Known): Fault {
  const parts = /^(\.?\d[\d._]*(?:e[+-]?\d+)?)([a-z]\w*)$/i.exec(token.text);
  const hint = parts === null ? "" : productHint(parts[1], parts[2], known);
  return new Fault(`${shorten(token.text)} is not a number${hint}`, token);
}
