import { existsSync } from "node:fs";
import { Fault, parseFormula, type Program } from "@binade/formula-language";
import { describe, errorInUlps, evaluate, markDigits, trueValue, ulpsText, unmarked } from "@binade/true-value";
import type { Fraction } from "@binade/true-value/fraction";
import { load, type Precision } from "./precisions.js";
import { Mistake, printLines, style, table } from "./terminal.js";

export interface FormulaOptions {
  readonly precisions: readonly Precision[];
  readonly json?: boolean;
}

interface Result {
  readonly precision: Precision;
  readonly text: string;
  /** Null unless both the result and the true value are finite. */
  readonly ulps: string | null;
}

/** The characters on each side of a fault that its message shows. */
const CONTEXT = 40;

function read(text: string): Program {
  const program = parseFormula([], text);
  if (!(program instanceof Fault)) return program;
  if (/\.[cm]?[jt]sx?$/.test(text) || (/^[\w./-]+$/.test(text) && existsSync(text))) {
    throw new Mistake(`${text} is no formula. To run a program: binade compare ${text}`);
  }

  const { message, nearest, start, end } = program;
  const from = Math.max(start - CONTEXT, 0);
  const excerpt = text.slice(from, start + CONTEXT).replace(/\s/g, " ");
  const carets = " ".repeat(start - from) + "^".repeat(Math.min(Math.max(end - start, 1), CONTEXT));
  const hint = nearest === undefined ? "" : `; the nearest name is ${nearest}`;
  throw new Mistake(`${message}${hint} (character ${start + 1})\n  ${excerpt}\n  ${carets}`);
}

async function workOut(precision: Precision, formula: string, truth: Fraction | undefined): Promise<Result> {
  const f = await load(precision);
  const x = evaluate(f, await import(`@binade/${precision}/formula`), formula);
  const hasError = truth !== undefined && f.isFinite(x);
  return { precision, text: f.toString(x), ulps: hasError ? ulpsText(errorInUlps(f, x, truth)) : null };
}

/** `binade "formula"`. */
export async function showFormula(words: readonly string[], { precisions, json }: FormulaOptions): Promise<void> {
  if (words.length > 1) {
    throw new Mistake(`expected one formula, or "compare", but got ${words.length} arguments. Put a formula in quotes`);
  }
  const formula = words[0].trim();
  const truthOrReason = trueValue(read(formula));
  const truth = typeof truthOrReason === "string" ? undefined : truthOrReason;
  const results = await Promise.all(precisions.map((precision) => workOut(precision, formula, truth)));

  if (json) {
    const reference = truth === undefined ? null : describe(truth).text;
    return printLines([JSON.stringify({ formula, reference, results })]);
  }
  const rows = results.map(({ precision, text, ulps }) => ({
    cells: [precision, ulps ?? "-"],
    number: ulps === null ? unmarked(text) : markDigits(text, truth),
  }));
  const reference = truth && describe(truth);
  const value = reference ? `${reference.isRounded ? "≈ " : ""}${reference.text}` : truthOrReason;
  return printLines([...table(["", "error in ulps", "result"], rows), "", `${style.bold("True value:")} ${value}`]);
}
