// Counts the digits of each number in each run.
import type { AnyFloatApi } from "@binade/constraints";
import { ROUNDED } from "../run/notes.js";
import type { Run } from "../run/program.js";
import { agreeingDigits, isNaNText, type Value } from "./digits.js";
import { checkableDigits, evidenceOf, isIntegerText } from "./evidence.js";
import { UNKNOWN, WHOLE } from "./origins.js";
import type { Alignment, Output } from "./output.js";

export interface AlignedRun extends Run, Output, Alignment {
  readonly f: AnyFloatApi;
  readonly origins: Uint8Array;
  /** For each number, its digits that agree with the reference. One with no partner has none. */
  readonly agreement: Uint8Array;
  /** The same, but no more than were printed. */
  readonly digits: Uint8Array;
}

/** Whether every run that printed this number of the reference gave it the same text. */
export function readsAlike(runs: readonly AlignedRun[], reference: AlignedRun, index: number): boolean {
  const text = reference.numbers.at(index);
  return runs.every(({ numbers, partners }) => partners[index] < 0 || numbers.at(partners[index]) === text);
}

/** A label, such as the 3 of "step 3", reads alike in every run and is not known to come from a Float. */
function findLabels(runs: readonly AlignedRun[], reference: AlignedRun): Uint8Array {
  const labels = reference.origins.map((origin, index) =>
    Number(origin === UNKNOWN && readsAlike(runs, reference, index)),
  );
  if (labels.includes(0)) return labels;

  // Some must be the results: those with decimals, or failing them, all.
  const integers = labels.map((_, index) => Number(isIntegerText(reference.numbers.at(index))));
  if (integers.includes(0)) return integers;
  reference.origins.fill(ROUNDED);
  return labels.fill(0);
}

/** Fills in the digits of each run's partner of one number of the reference. */
function countDigits(runs: readonly AlignedRun[], reference: AlignedRun, index: number, tolerance?: Value): void {
  const most = reference.f.DIGITS;
  const [theirText, theirOrigin] = [reference.numbers.at(index), reference.origins[index]];
  const theirs = evidenceOf(theirText, theirOrigin, reference.f);

  for (const { f, numbers, partners, origins, agreement, digits } of runs) {
    const place = partners[index];
    if (place < 0) continue;
    const text = numbers.at(place);
    // Up to f64 a Float is a `number`, which a program can print with no function of ours.
    if (origins[place] === UNKNOWN && theirOrigin === WHOLE) origins[place] = WHOLE;
    const ours = f === reference.f ? theirs : evidenceOf(text, origins[place], f);

    const agreeing = agreeingDigits(ours.value, theirs.value, most, tolerance);
    const checkable = Math.min(checkableDigits(ours, tolerance), checkableDigits(theirs, tolerance));
    digits[place] = Math.min(agreeing, checkable);
    // One text is at odds with itself only within the digits that it vouches for.
    agreement[place] = text === theirText && agreeing >= checkable ? most : agreeing;
  }
}

function agreeInFull(runs: readonly AlignedRun[], reference: AlignedRun, index: number): void {
  const count = isNaNText(reference.numbers.at(index)) ? 0 : reference.f.DIGITS;
  for (const { partners, agreement, digits } of runs) {
    if (partners[index] >= 0) agreement[partners[index]] = digits[partners[index]] = count;
  }
}

/** Fills in the `agreement` and the `digits` of the runs. Gives a 1 for each number of the reference that is a label. */
export function countAllDigits(runs: readonly AlignedRun[], reference: AlignedRun, tolerance?: Value): Uint8Array {
  const labels = findLabels(runs, reference);
  labels.forEach((isLabel, index) => {
    if (isLabel) agreeInFull(runs, reference, index);
    else countDigits(runs, reference, index, tolerance);
  });
  return labels;
}
