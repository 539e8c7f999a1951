// The numbers of a comparison, lined up.
import { unmarked } from "@binade/true-value";
import { counted, type Row, style, table } from "../terminal.js";
import type { ComparedRun, Comparison } from "./comparison.js";
import { markAfter } from "./digits.js";

const MOST_TABLES = 20;
const LONGEST_EXCERPT = 110;

export function excerpt(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > LONGEST_EXCERPT ? `${trimmed.slice(0, LONGEST_EXCERPT - 1)}…` : trimmed;
}

/** For each number of the reference, the index of its partner in `run`, or -1. */
function placesIn(run: ComparedRun, reference: ComparedRun): Int32Array {
  const places = new Int32Array(reference.numbers.length).fill(-1);
  run.partners.forEach((partner, index) => {
    if (partner >= 0) places[partner] = index;
  });
  return places;
}

/** A table for each number that differs between the runs, or for the worst of many. */
export function numberTables({ runs, reference, mostDigits }: Comparison): string[] {
  const places = runs.map((run) => placesIn(run, reference));
  const lostDigits = reference.numbers.map((_, number) =>
    runs.reduce((lost, { digits }, run) => lost + mostDigits - (digits[places[run][number]] ?? mostDigits), 0),
  );
  const all = [...lostDigits.keys()];
  const differing = all.filter((number) => lostDigits[number] > 0);
  const worstFirst = (differing.length > 0 ? differing : all).toSorted((a, b) => lostDigits[b] - lostDigits[a]);
  const shown = worstFirst.slice(0, MOST_TABLES).sort((a, b) => a - b);

  function row(run: ComparedRun, place: number): Row {
    if (place < 0) return { cells: [run.precision, "-"], number: unmarked(style.dim("not printed")) };
    const [text, digits] = [run.numbers[place], run.digits[place]];
    if (run === reference) return { cells: [run.precision, "ref"], number: unmarked(text) };
    const number = digits === mostDigits ? unmarked(text) : markAfter(text, digits);
    return { cells: [run.precision, String(digits)], number };
  }

  function tableOf(number: number): string[] {
    const index = reference.lines.findIndex(({ first, count }) => number < first + count);
    const { text, first, count } = reference.lines[index];
    const where = `Line ${index + 1}${count > 1 ? `, number ${number - first + 1}` : ""}:`;
    const rows = runs.map((run, each) => row(run, places[each][number]));
    return [`${style.bold(where)} ${excerpt(text)}`, ...table(["", "digits", "printed"], rows), ""];
  }

  const notes: string[] = [];
  if (differing.length > shown.length) {
    notes.push(`Those are the worst of ${counted(differing.length, "number")} that differ. --json lists all.`);
  }
  if (differing.length < all.length) {
    const same = all.length - differing.length;
    notes.push(`${counted(same, "number")} came out the same in every run that printed ${same > 1 ? "them" : "it"}.`);
  }
  return [...shown.flatMap(tableOf), ...notes, ...(notes.length > 0 ? [""] : [])];
}
