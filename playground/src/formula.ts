// What people type, tidied into the language of formulas, whose names have one letter case.
import { CONSTANTS, Fault, FUNCTIONS, parseFormula, type Program } from "@binade/formula-language";

/** A formula that every precision takes. */
export interface Formula {
  readonly text: string;
  readonly program: Program;
}

/** A fault, and the typed characters that it is about. */
export interface Typo {
  readonly message: string;
  readonly nearest: string | undefined;
  readonly start: number;
  readonly end: number;
}

// A numeral keeps its letters, so it is matched too.
const PIECE = /[\d.][\w.]*|\w+/g;

/** `max` is a function before a bracket, and otherwise the constant `MAX`. */
function spelling(word: string, isCalled: boolean): string {
  const functions = [...FUNCTIONS.keys()];
  const names = isCalled ? functions : [...CONSTANTS, ...functions];
  return names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word;
}

/** The formula that was typed, or its first fault. */
export function readFormula(typed: string): Formula | Typo {
  const text = typed.replace(PIECE, (piece: string, index: number) => {
    const rest = typed.slice(index + piece.length);
    return spelling(piece, rest.trimStart().startsWith("("));
  });
  const program = parseFormula([], text);
  if (!(program instanceof Fault)) return { text, program };

  const { message, nearest, start, end } = program;
  return { message, nearest, start, end: Math.max(end, start + 1) };
}
