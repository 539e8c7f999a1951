// The runs of a program, each held against the widest.
import { load, type Precision } from "../precisions.js";
import type { Run } from "../run/program.js";
import { agreeingDigits } from "./digits.js";
import { align, type Alignment, type Output, readOutput } from "./output.js";

export interface ComparedRun extends Run, Output, Alignment {
  /** For each number, its digits that agree with the reference. One with no partner has none. */
  readonly digits: Uint8Array;
  /** The least of `digits`. */
  readonly fewest: number;
}

export interface Comparison {
  readonly runs: readonly ComparedRun[];
  readonly widest: ComparedRun;
  /** The widest run, or where that failed, the widest that did not. */
  readonly reference: ComparedRun;
  /** The `DIGITS` of the reference. */
  readonly mostDigits: number;
}

/** In the order in which they can stand as a reference: bf16 has the range of f32, but fewer digits than f16. */
export function widestFirst<Each extends { precision: Precision }>(runs: readonly Each[]): Each[] {
  const isLeast = ({ precision }: Each): number => Number(precision === "bf16");
  return runs.toReversed().sort((a, b) => isLeast(a) - isLeast(b));
}

export async function compareRuns(runs: readonly Run[]): Promise<Comparison> {
  const outputs = runs.map((run) => ({ ...run, ...readOutput(run.stdout) }));
  const candidates = widestFirst(outputs);
  const reference = candidates.find(({ failure }) => failure === undefined) ?? candidates[0];
  const { DIGITS } = await load(reference.precision);

  const compared = outputs.map((run): ComparedRun => {
    const alignment = align(run, reference);
    const digits = Uint8Array.from(alignment.partners, (partner, index) =>
      partner < 0 ? 0 : agreeingDigits(run.numbers[index], reference.numbers[partner], DIGITS),
    );
    return { ...run, ...alignment, digits, fewest: digits.reduce((a, b) => Math.min(a, b), DIGITS) };
  });
  const [widest] = widestFirst(compared);
  return { runs: compared, widest, reference: compared[outputs.indexOf(reference)], mostDigits: DIGITS };
}

/** Whether a run went as the reference did, and each of its numbers has `digits` digits. */
export function holds(run: ComparedRun, digits: number): boolean {
  return run.failure === undefined && run.firstOtherLine === undefined && run.fewest >= digits;
}

/** The narrowest run below the widest that holds `digits` digits. The widest is no evidence for itself. */
export function narrowestEnough({ runs, widest }: Comparison, digits: number): ComparedRun | undefined {
  if (widest.failure !== undefined || widest.numbers.length === 0) return undefined;
  return runs.find((run) => run !== widest && holds(run, digits));
}
