// What people type, tidied into the language of formulas: any letter case, and the signs of printed mathematics.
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

const LOOKALIKES = new Map(Object.entries({ "−": "-", "×": "*", "÷": "/", π: " PI " }));

// A numeral keeps its letters, so it is matched too.
const PIECE = /[\d.][\w.]*|\w+|[^]/g;

/** `max` is a function before a bracket, and otherwise the constant `MAX`. */
function spelling(word: string, isCalled: boolean): string {
  const functions = [...FUNCTIONS.keys()];
  const names = isCalled ? functions : [...CONSTANTS, ...functions];
  return names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word;
}

/** The tidy text, and for each of its characters and its end the index in `typed` that it comes from. */
function tidy(typed: string): { text: string; origins: number[] } {
  let text = "";
  const origins: number[] = [];
  for (const { 0: piece, index } of typed.matchAll(PIECE)) {
    const rest = typed.slice(index + piece.length);
    const tidied = LOOKALIKES.get(piece) ?? spelling(piece, rest.trimStart().startsWith("("));
    text += tidied;
    origins.push(...Array.from(tidied, (_, place) => index + Math.min(place, piece.length - 1)));
  }
  return { text, origins: [...origins, typed.length] };
}

/** The formula that was typed, or its first fault. */
export function readFormula(typed: string): Formula | Typo {
  const { text, origins } = tidy(typed);
  const program = parseFormula([], text);
  if (!(program instanceof Fault)) return { text, program };

  const { message, nearest, start, end } = program;
  return { message, nearest, start: origins[start], end: origins[Math.max(start, end - 1)] + 1 };
}
