// The program's process writes down what it finds as it goes, so that even a kill leaves the findings so far.
import { openSync, readFileSync, writeSync } from "node:fs";

export interface Line {
  readonly file: string;
  readonly line: number;
}

/** A place in the source. One in a package has the user's line that led there. */
export interface Spot extends Line {
  readonly text: string;
  readonly caller?: Line;
}

/** What is known of one double. */
export interface Verdict {
  readonly value: string;
  /** The f256 value, unless the double could not be followed. */
  readonly reference?: string;
  readonly digits: number | null;
  readonly f128Digits: number | null;
  /** The f256 value is no more than a trace of its own rounding. */
  readonly mayBeZero?: boolean;
  readonly lostAt?: Spot & { readonly digits: number; readonly cancels: boolean };
  readonly roundedAt?: Spot;
  /** Where the double came out of code that could not be followed. */
  readonly unfollowedAt?: Spot;
}

interface Finding {
  /** A later entry of the same kind and id replaces this one. */
  readonly id: number;
  readonly at: Spot;
  readonly count: number;
}

export interface Print extends Finding {
  readonly kind: "print";
  readonly worst: Verdict;
  /** The greater, the worse. */
  readonly badness: number;
}

export interface Branch extends Finding {
  readonly kind: "branch";
  /** What the doubles gave the first time, and what the true values would have. */
  readonly taken: string;
  readonly instead: string;
  /** The operand that was further off. */
  readonly operand: Verdict;
}

export interface Warning {
  readonly kind: "warning";
  readonly file: string;
  /** What follows the file's name. */
  readonly text: string;
}

export type Entry = Print | Branch | Warning;

/** The variable that tells the program's process where its journal is. */
export const JOURNAL_VARIABLE = "BINADE_TRACE_JOURNAL";

// The program may replace these.
const [open, write, stringify] = [openSync, writeSync, JSON.stringify];

let descriptor: number | undefined;

export function openJournal(path: string): void {
  descriptor = open(path, "a");
}

export function record(entry: Entry): void {
  if (descriptor !== undefined) write(descriptor, `${stringify(entry)}\n`);
}

export function readJournal(path: string): Entry[] {
  // The last line is empty, or was cut short.
  const entries = readFileSync(path, "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line): Entry => JSON.parse(line));
  const keyOf = (entry: Entry): string => (entry.kind === "warning" ? entry.file + entry.text : entry.kind + entry.id);
  return [...new Map(entries.map((entry) => [keyOf(entry), entry])).values()];
}
