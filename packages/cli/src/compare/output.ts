// Finds the numbers in what a program printed, and pairs them with those of another run.
import { stripVTControlCharacters } from "node:util";
import { diffArrays } from "diff";
import { PRECISIONS } from "../precisions.js";
import { Mistake } from "../terminal.js";

const HEX = String.raw`0[xX][\da-fA-F]+(?:\.[\da-fA-F]+)?(?:\.?[pP][+-]?\d+)?`;
const DECIMAL = String.raw`(?:\d+(?:\.\d+)?|(?<!\.)\.\d+)(?:[eE][+-]?\d+)?`;
const NOT_FINITE = String.raw`(?:NaN|nan|Infinity|inf)\b|∞`;

// The digits in a name such as `x1`, and the end of a version such as `1.2.3`, are no numbers.
const NUMBER = new RegExp(String.raw`(?<!\w|\d\.)[+-]?(?:${HEX}|${DECIMAL}|${NOT_FINITE})`, "g");

// What changes with the precision but says nothing: padding, the rules of a table, the quotes that JSON gives a wide
// value, and the precision's name.
const LAYOUT = new RegExp(String.raw`[\s"'─]+|[-=]{2,}|\b(?:${PRECISIONS.join("|")})\b`, "g");

/** It stands for a number in a line's wording. */
const SLOT = "\0";
const MOST_PIECES = 4_000_000;
const MOST_CHANGED_LINES = 1000;

export interface Line {
  readonly text: string;
  /** What should be the same in every precision. */
  readonly wording: string;
  /** The index in the output of the line's first number. */
  readonly first: number;
  readonly count: number;
}

export interface Output {
  readonly lines: readonly Line[];
  readonly numbers: readonly string[];
}

export function readOutput(printed: string): Output {
  const lines: Line[] = [];
  const numbers: string[] = [];
  function keep<Piece>(pieces: Piece[], piece: Piece): void {
    if (pieces.push(piece) <= MOST_PIECES) return;
    throw new Mistake(`the program prints over ${MOST_PIECES.toLocaleString("en")} numbers or lines; print fewer`);
  }

  for (const [, text] of stripVTControlCharacters(printed).matchAll(/(?!$)([^\n]*)\n?/g)) {
    const first = numbers.length;
    const words = text.replace(NUMBER, (number) => {
      keep(numbers, number);
      return SLOT;
    });
    keep(lines, { text, wording: words.replace(LAYOUT, ""), first, count: numbers.length - first });
  }
  return { lines, numbers };
}

export interface Alignment {
  /** For each number of the output, the index of its partner in the reference, or -1. */
  readonly partners: Int32Array;
  /** The index of the first line that differs in more than its numbers. */
  readonly firstOtherLine: number | undefined;
}

export function align(output: Output, reference: Output): Alignment {
  const partners = new Int32Array(output.numbers.length).fill(-1);
  const [ours, theirs] = [output, reference].map(({ lines }) => lines.map(({ wording }) => wording));

  // `console.log` breaks an array into more lines when its numbers are longer.
  if (ours.join("") === theirs.join("") && output.numbers.length === reference.numbers.length) {
    return { partners: partners.map((_, index) => index), firstOtherLine: undefined };
  }

  let common = 0;
  while (common < ours.length && ours[common] === theirs[common]) common++;
  const commonStart = [{ count: common, added: false, removed: false }];
  const changes = diffArrays(theirs, ours, { maxEditLength: MOST_CHANGED_LINES }) ?? commonStart;

  let [ourLine, theirLine] = [0, 0];
  for (const { count, added, removed } of changes) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [line, partner] = [output.lines[ourLine + step], reference.lines[theirLine + step]];
      const shared = Math.min(line.count, partner.count);
      for (let place = 0; place < shared; place++) partners[line.first + place] = partner.first + place;
    }
    if (!removed) ourLine += count;
    if (!added) theirLine += count;
  }
  return { partners, firstOtherLine: common };
}
