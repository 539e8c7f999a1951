// The worst print and the first wrong branch of each place. News goes into the journal at once, and counts now and then.
import { record } from "../journal.js";
import { exact, type MaybeShadow, type Shadow } from "./shadow.js";
import { spotOf } from "./sites.js";
import { badnessOf, verdictOn } from "./verdict.js";

interface Tally {
  count: number;
  /** The count at which it is next written. */
  due: number;
  write(): void;
}

class PrintTally implements Tally {
  count = 0;
  due = 1;
  worst: Shadow;
  badness = -1;
  writtenBadness = -1;
  readonly id: number;

  constructor(id: number, first: Shadow) {
    this.id = id;
    this.worst = first;
  }

  write(): void {
    const { id, count, badness } = this;
    record({ kind: "print", id, at: spotOf(id), count, worst: verdictOn(this.worst), badness });
    this.writtenBadness = badness;
  }
}

const prints = new Map<number, PrintTally>();
const branches = new Map<number, Tally>();
let isEnding = false;

/** A process that is killed has reported at least eight in nine of the runs. */
function countRun(tally: Tally): void {
  if (++tally.count < tally.due && !isEnding) return;
  tally.due = tally.count * 1.125;
  tally.write();
}

/** Notes a number that becomes text. `shadow` has been checked. Then the caller calls `endPrint`. */
export function notePrinted(place: number, value: number, shadow: MaybeShadow): void {
  let tally = prints.get(place);
  if (tally !== undefined && shadow === undefined) return;
  if (tally === undefined) prints.set(place, (tally = new PrintTally(place, shadow ?? exact(value))));

  const badness = shadow === undefined ? 0 : badnessOf(shadow);
  if (badness <= tally.badness) return;
  tally.worst = shadow ?? tally.worst;
  tally.badness = badness;
  if (badness > 1.25 * tally.writtenBadness) tally.due = 0;
}

/** Counts one run of a place, however many numbers it printed. */
export function endPrint(place: number): void {
  countRun(prints.get(place) as PrintTally);
}

export function noteBranch(id: number, taken: unknown, instead: unknown, operand: Shadow): void {
  let tally = branches.get(id);
  if (tally === undefined) {
    const first = { id, at: spotOf(id), taken: String(taken), instead: String(instead), operand: verdictOn(operand) };
    const made: Tally = { count: 0, due: 1, write: () => record({ kind: "branch", ...first, count: made.count }) };
    branches.set(id, (tally = made));
  }
  countRun(tally);
}

/** Brings the journal up to date, and keeps it so for the program's own handlers of the exit. */
export function writeAllFindings(): void {
  isEnding = true;
  for (const tally of [...prints.values(), ...branches.values()]) tally.write();
}
