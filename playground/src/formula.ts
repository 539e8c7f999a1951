// What people type, tidied into the language of formulas, whose names have one letter case.
import { CONSTANTS, Fault, FUNCTIONS, parseFormula } from "@binade/formula-language";

/** A fault, and the typed characters that it is about. */
export interface Typo {
  readonly message: string;
  readonly nearest: string | undefined;
  readonly start: number;
  readonly end: number;
}

// A numeral keeps its letters, so it is matched too.
const WORD = /([\d.][\w.]*|\w+)(\s*\()?/g;

const spellings = (names: readonly string[]): Map<string, string> =>
  new Map(names.map((name) => [name.toLowerCase(), name]));

// `max` is a function before a bracket, and otherwise the constant `MAX`.
const CALLED = spellings([...CONSTANTS, ...FUNCTIONS.keys()]);
const UNCALLED = spellings([...FUNCTIONS.keys(), ...CONSTANTS]);

/** The formula that was typed, as every precision takes it; or its first fault. */
export function readFormula(typed: string): string | Typo {
  const text = typed.replace(WORD, (_, word: string, bracket: string = "") => {
    return ((bracket === "" ? UNCALLED : CALLED).get(word.toLowerCase()) ?? word) + bracket;
  });
  const program = parseFormula([], text);
  if (!(program instanceof Fault)) return text;

  const { message, nearest, start, end } = program;
  return { message, nearest, start, end };
}
