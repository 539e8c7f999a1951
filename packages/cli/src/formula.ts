// `binade "formula" name=value…`.
import { describe, errorInUlps, evaluate, markDigits, trueValue, unmarked } from "@binade/true-value";
import type { Entries, Marked, TrueValue, UlpError } from "@binade/true-value";
import { readFormula } from "./formula-words.js";
import { load, type Precision } from "./precisions.js";
import { markedLines, printLines, table } from "./terminal.js";

export interface FormulaOptions {
  readonly precisions: readonly Precision[];
  readonly json?: boolean;
}

interface Result {
  readonly precision: Precision;
  readonly text: string;
  readonly marked: Marked;
  readonly error: UlpError | undefined;
}

async function workOut(precision: Precision, entries: Entries, truth: TrueValue): Promise<Result> {
  const f = await load(precision);
  const x = evaluate(f, await import(`@binade/${precision}/formula`), entries);
  const text = f.toString(x);
  const marked = f.isFinite(x) ? markDigits(text, truth) : unmarked(text);
  return { precision, text, marked, error: errorInUlps(f, x, truth) };
}

function errorCell(error: UlpError | undefined): string {
  if (error === undefined) return "-";
  return error.isEstimate ? `≈ ${error.text}` : error.text;
}

export async function showFormula(words: readonly string[], { precisions, json }: FormulaOptions): Promise<void> {
  const { formula, entries, program } = readFormula(words);
  const truth = trueValue(program);
  const { headline, remark, reference, isProved } = describe(truth);
  const worked = await Promise.all(precisions.map((precision) => workOut(precision, entries, truth)));

  if (json) {
    const results = worked.map(({ precision, text, error }) => ({ precision, text, ulps: error?.text ?? null }));
    return printLines([JSON.stringify({ formula, reference, proved: isProved, results })]);
  }
  const rows = worked.map(({ precision, marked, error }) => ({ cells: [precision, errorCell(error)], number: marked }));
  const truthLines = markedLines("True value: ", headline);
  const remarks = isProved && headline.right === reference ? [] : [remark];
  return printLines([...table(["", "error in ulps", "result"], rows), "", ...truthLines, ...remarks]);
}
