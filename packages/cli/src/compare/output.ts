// Finds the numbers in what a program printed, and pairs them with those of another run.
import { stripVTControlCharacters } from "node:util";
import { diffArrays } from "diff";
import { PRECISIONS } from "../precisions.js";
import { isNaNText } from "./digits.js";
import { MOST_TEXTS, TextList } from "./text-list.js";

const HEX = String.raw`0[xX][\da-fA-F]+(?:\.[\da-fA-F]+)?(?:\.?[pP][+-]?\d+)?`;
const DECIMAL = String.raw`(?:\d+(?:\.\d+)?|(?<!\.)\.\d+)(?:[eE][+-]?\d+)?`;
const NOT_FINITE = String.raw`(?:NaN|nan|Infinity|inf)\b|∞`;

// The digits in a name such as `x1`, and the end of a version such as `1.2.3`, are no numbers.
export const NUMBER = new RegExp(String.raw`(?<!\w|\d\.)[+-]?(?:${HEX}|${DECIMAL}|${NOT_FINITE})`, "g");

// What changes with the precision but says nothing: padding, the rules of a table, the quotes that JSON gives a wide
// value, and the precision's name.
const LAYOUT = new RegExp(String.raw`[\s"'─]+|[-=]{2,}|\b(?:${PRECISIONS.join("|")})\b`, "g");

/** It stands for a number in a line's wording. */
const SLOT = "\0";
const MOST_CHANGED_LINES = 1000;
const BYTES_IN_A_READ = 2 ** 20;

/** The lines that count, and their numbers. */
export interface Output {
  readonly lines: TextList;
  /** For each line, what should be the same in every precision. */
  readonly wordings: TextList;
  /** For each line, its number among all that were printed, from 1. */
  readonly lineNumbers: Uint32Array;
  /** For each line and for the end, how many numbers came before it. */
  readonly firsts: Uint32Array;
  readonly numbers: TextList;
  readonly hasNaN: boolean;
}

export function* linesIn(bytes: Buffer): Generator<string> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf("\n", start + BYTES_IN_A_READ) + 1 || bytes.length;
    const lines = bytes.toString("utf8", start, end).split(/\r?\n/);
    if (lines.at(-1) === "") lines.pop();
    yield* lines;
    start = end;
  }
}

export function readOutput(printed: Buffer, ignore: readonly RegExp[] = []): Output {
  const [lines, wordings, numbers] = [new TextList(), new TextList(), new TextList()];
  const [lineNumbers, firsts] = [new Uint32Array(MOST_TEXTS), new Uint32Array(MOST_TEXTS + 1)];
  let hasNaN = false;
  function keep(number: string): string {
    numbers.push(number);
    hasNaN ||= isNaNText(number);
    return SLOT;
  }

  let lineNumber = 0;
  for (const line of linesIn(printed)) {
    lineNumber++;
    const text = line.includes("\x1b") ? stripVTControlCharacters(line) : line;
    if (ignore.some((pattern) => pattern.test(text))) continue;
    lineNumbers[lines.length] = lineNumber;
    lines.push(text);
    wordings.push(text.replace(NUMBER, keep).replace(LAYOUT, ""));
    firsts[lines.length] = numbers.length;
  }
  return { lines, wordings, lineNumbers, firsts, numbers, hasNaN };
}

export interface Line {
  readonly number: number;
  readonly text: string;
  /** The index in the output of the line's first number. */
  readonly first: number;
  readonly count: number;
}

export function lineAt({ lines, lineNumbers, firsts }: Output, index: number): Line | undefined {
  if (index >= lines.length) return undefined;
  const first = firsts[index];
  return { number: lineNumbers[index], text: lines.at(index), first, count: firsts[index + 1] - first };
}

/** The line that has the number of this index. */
export function lineOfNumber(output: Output, index: number): Line {
  return lineAt(output, output.firsts.findIndex((first) => first > index) - 1) as Line;
}

export interface Alignment {
  /** For each number of the reference, the index of its partner in the output, or -1. */
  readonly partners: Int32Array;
  /** The index of the first line that differs in more than its numbers. */
  readonly firstOtherLine: number | undefined;
}

export function align(output: Output, reference: Output): Alignment {
  const partners = new Int32Array(reference.numbers.length).fill(-1);

  // `console.log` breaks an array into more lines when its numbers are longer.
  if (output.wordings.joined().equals(reference.wordings.joined()) && output.numbers.length === partners.length) {
    return { partners: partners.map((_, index) => index), firstOtherLine: undefined };
  }

  const [ours, theirs] = [output, reference].map(({ wordings }) => wordings.toArray());
  let common = 0;
  while (common < ours.length && ours[common] === theirs[common]) common++;
  const commonStart = [{ count: common, added: false, removed: false }];
  const changes = diffArrays(theirs, ours, { maxEditLength: MOST_CHANGED_LINES }) ?? commonStart;

  let [ourLine, theirLine] = [0, 0];
  for (const { count, added, removed } of changes) {
    if (!added && !removed) {
      // Lines of one wording have as many numbers.
      const [ourFirst, theirFirst] = [output.firsts[ourLine], reference.firsts[theirLine]];
      const shared = Math.min(output.firsts[ourLine + count] - ourFirst, partners.length - theirFirst);
      for (let place = 0; place < shared; place++) partners[theirFirst + place] = ourFirst + place;
    }
    if (!removed) ourLine += count;
    if (!added) theirLine += count;
  }
  return { partners, firstOtherLine: common };
}
