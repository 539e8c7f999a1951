// The numbers of a comparison, lined up.
import { unmarked } from "@binade/true-value";
import { counted, type Row, style, table } from "../terminal.js";
import type { ComparedRun, Comparison } from "./comparison.js";
import { readsAlike } from "./counting.js";
import { agreeingDigits, markAfter, valueOf } from "./digits.js";
import { identifiesFloat } from "./origins.js";
import { lineOfNumber } from "./output.js";

const MOST_TABLES = 20;
const LONGEST_EXCERPT = 110;

export function excerpt(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > LONGEST_EXCERPT ? `${trimmed.slice(0, LONGEST_EXCERPT - 1)}…` : trimmed;
}

function row({ reference, mostDigits }: Comparison, run: ComparedRun, index: number): Row {
  const { precision, f, partners, numbers, origins, agreement, digits } = run;
  const place = partners[index];
  if (place < 0) return { cells: [precision, "-"], number: unmarked(style.dim("not printed")) };
  const [text, count] = [numbers.at(place), agreement[place]];
  if (run === reference) return { cells: [precision, "ref"], number: unmarked(text) };

  const cells = [precision, String(digits[place])];
  if (count === mostDigits) return { cells, number: unmarked(text) };
  const marked = markAfter(text, count);
  const looksRight = agreeingDigits(valueOf(text), valueOf(reference.numbers.at(index)), mostDigits) > count + 1;
  if (!identifiesFloat(origins[place]) || !looksRight) return { cells, number: marked };
  return { cells, number: unmarked(`${text}, which stands for ${f.toPrecision(f.parse(text), count + 3)}`) };
}

function tableOf(comparison: Comparison, index: number): string[] {
  const { number, text, first, count } = lineOfNumber(comparison.reference, index);
  const where = `Line ${number}${count > 1 ? `, number ${index - first + 1}` : ""}:`;
  const rows = comparison.runs.map((run) => row(comparison, run, index));
  return [`${style.bold(where)} ${excerpt(text)}`, ...table(["", "digits", "printed"], rows), ""];
}

/** What there is to say of the numbers that lost no digit. */
function agreed({ runs, reference, mostDigits, hasTolerance }: Comparison, indexes: Uint32Array): string[] {
  const same = indexes.filter((index) => readsAlike(runs, reference, index)).length;
  const close = indexes.length - same;
  const them = same > 1 ? "them" : "it";
  const how = `in all ${mostDigits} digits that are counted${hasTolerance ? ", or within the tolerance" : ""}`;
  return [
    ...(same > 0 ? [`${counted(same, "number")} came out the same in every run that printed ${them}.`] : []),
    ...(close > 0 ? [`${counted(close, "number")} differed in print, but agreed ${how}.`] : []),
  ];
}

/** A table for each number that differs between the runs, or for the worst of many. */
export function numberTables(comparison: Comparison): string[] {
  const { runs, reference, mostDigits } = comparison;
  const all = new Uint32Array(reference.numbers.length).map((_, index) => index);
  const lost = all.map((index) =>
    runs.reduce((sum, { agreement, partners }) => sum + mostDigits - (agreement[partners[index]] ?? mostDigits), 0),
  );
  const differing = all.filter((index) => lost[index] > 0);
  const worstFirst = differing.length > 0 ? differing.toSorted((a, b) => lost[b] - lost[a] || a - b) : all;
  const shown = [...worstFirst.slice(0, MOST_TABLES).sort()];

  const intact = all.filter((index) => lost[index] === 0);
  const notes = agreed(comparison, intact);
  if (differing.length > shown.length) {
    notes.unshift(`Those are the worst of ${counted(differing.length, "number")} that differ. --json lists all.`);
  }
  return [...shown.flatMap((index) => tableOf(comparison, index)), ...notes, ...(notes.length > 0 ? [""] : [])];
}
