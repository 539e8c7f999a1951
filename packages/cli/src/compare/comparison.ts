// The runs of a program, each held against the widest.
import { load, type Precision } from "../precisions.js";
import type { Run } from "../run/program.js";
import { type AlignedRun, countAllDigits } from "./counting.js";
import type { Value } from "./digits.js";
import { originsOf } from "./origins.js";
import { align, readOutput } from "./output.js";

/** What the user has said is not to count. */
export interface Leniency {
  readonly tolerance?: Value;
  readonly ignore?: readonly RegExp[];
}

export interface ComparedRun extends AlignedRun {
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
  /** For each number of the reference, 1 if it is taken for part of the wording, and so limits no verdict. */
  readonly labels: Uint8Array;
  readonly hasTolerance: boolean;
}

/** In the order in which they can stand as a reference: bf16 has the range of f32, but fewer digits than f16. */
export function widestFirst<Each extends { precision: Precision }>(runs: readonly Each[]): Each[] {
  const isLeast = ({ precision }: Each): number => Number(precision === "bf16");
  return runs.toReversed().sort((a, b) => isLeast(a) - isLeast(b));
}

export async function compareRuns(runs: readonly Run[], { tolerance, ignore }: Leniency): Promise<Comparison> {
  const apis = await Promise.all(runs.map(({ precision }) => load(precision)));
  const outputs = runs.map((run, index) => ({ ...run, ...readOutput(run.stdout, ignore), f: apis[index] }));
  const candidates = widestFirst(outputs);
  const referenceIndex = outputs.indexOf(candidates.find(({ failure }) => failure === undefined) ?? candidates[0]);

  const aligned = outputs.map((run): AlignedRun => {
    const [agreement, digits] = [new Uint8Array(run.numbers.length), new Uint8Array(run.numbers.length)];
    const origins = originsOf(run.numbers, run.notes);
    return { ...run, ...align(run, outputs[referenceIndex]), origins, agreement, digits };
  });
  const labels = countAllDigits(aligned, aligned[referenceIndex], tolerance);

  const mostDigits = apis[referenceIndex].DIGITS;
  const compared = aligned.map((run) => ({ ...run, fewest: run.digits.reduce((a, b) => Math.min(a, b), mostDigits) }));
  const [[widest], reference] = [widestFirst(compared), compared[referenceIndex]];
  return { runs: compared, widest, reference, mostDigits, labels, hasTolerance: tolerance !== undefined };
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
