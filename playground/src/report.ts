// All that the page shows of a formula, as plain data. This is the costly part, so a worker runs it.
import * as bf16 from "@binade/bf16/formula";
import type { AnyFloatApi, FormulaApi } from "@binade/constraints";
import * as f128 from "@binade/f128/formula";
import * as f16 from "@binade/f16/formula";
import * as f256 from "@binade/f256/formula";
import * as f32 from "@binade/f32/formula";
import * as f64 from "@binade/f64/formula";
import { parseFormula, type Program } from "@binade/formula-language";
import {
  describe,
  errorInUlps,
  evaluate,
  exactDecimal,
  markDigits,
  standIns,
  trueValue,
  unmarked,
} from "@binade/true-value";
import type { Marked, Statement, TrueValue } from "@binade/true-value";
import { PRECISIONS } from "./precisions.js";

/** The result in one precision. */
export interface Result {
  readonly bits: bigint;
  readonly shortest: Marked;
  readonly exact: Marked;
  readonly error: string;
  /** Half an ulp is the best that a format can promise. */
  readonly grade: "nearest" | "near" | "far" | "";
}

export interface Report {
  readonly truth: Statement;
  readonly results: readonly Result[];
  /** Doubles that round as the bounds of the true value do; or, where it has none, as the widest result does. */
  readonly standIns: readonly number[];
  readonly isWidestRounded: boolean;
}

const FORMULAS = { f16, bf16, f32, f64, f128, f256 } as Record<string, unknown>;
const FAR_ULPS = 10;

const truthOf = (formula: string): TrueValue => trueValue(parseFormula([], formula) as Program);

function resultIn(f: AnyFloatApi, formula: string, truth: TrueValue, isFinite: boolean): Result {
  const x = evaluate(f, FORMULAS[f.NAME] as FormulaApi<typeof f.ZERO>, [["result", formula]]);
  const mark = (text: string): Marked => (f.isFinite(x) ? markDigits(text, truth) : unmarked(text));
  const digits = { bits: f.toBits(x), shortest: mark(f.toString(x)), exact: mark(exactDecimal(f, x)) };
  if (isFinite && !f.isFinite(x))
    return { ...digits, error: f.isNaN(x) ? "not a number" : "infinite error", grade: "far" };

  const error = errorInUlps(f, x, truth);
  if (error === undefined) return { ...digits, error: "", grade: "" };
  const distance = Math.abs(Number(error.text)) < FAR_ULPS ? "near" : "far";
  return {
    ...digits,
    error: `${error.isEstimate ? "≈ " : ""}${error.text} ulp`,
    grade: error.isOverHalf ? distance : "nearest",
  };
}

/** The report on a formula that has no fault. */
export function reportOn(formula: string): Report {
  const truth = truthOf(formula);
  const statement = describe(truth);
  const results = PRECISIONS.map((f) => resultIn(f, formula, truth, statement.reference !== null));

  const own = standIns(truth);
  const widest = PRECISIONS[PRECISIONS.length - 1];
  const widestText = widest.toHex(widest.fromBits(results[results.length - 1].bits));
  const isWidestRounded = own.length === 0;
  return {
    truth: statement,
    results,
    standIns: isWidestRounded ? standIns(truthOf(widestText)) : own,
    isWidestRounded,
  };
}
