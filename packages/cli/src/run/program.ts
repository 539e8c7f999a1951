// Runs a user's program in one precision after another, so that the runs cannot fight over a file or a port.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Precision } from "../precisions.js";
import { addressOf } from "./address.js";
import { type Outcome, runNode, statusAfter } from "./child.js";
import { filesFor } from "./entries.js";
import { checkProgram, scratchFolder } from "./files.js";
import { replayable } from "./input.js";

export interface Program {
  readonly file: string;
  readonly args: readonly string[];
  readonly alias: string;
  /** The seconds that each run may take. */
  readonly timeout?: number;
}

export interface Run extends Outcome {
  readonly precision: Precision;
  readonly importsAlias: boolean;
  /** The file in which the run noted the texts that it made of Floats. */
  readonly notes: string;
}

/** A signal makes an exit, so that the scratch folder and the runs are cleared away. */
function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(statusAfter(signal)));
  }
}

/** A loop such as `while (t < end) t += step` may never end in a narrow precision, so the widest sets the pace. */
const patienceAfter = (widest: Run | undefined): number => (widest === undefined ? Infinity : 10 + 10 * widest.seconds);

/** Runs `program` in each of `precisions`, the last first. The runs are in the order of `precisions`. */
export async function runInEach(program: Program, precisions: readonly Precision[]): Promise<Run[]> {
  const { file, args, alias, timeout } = program;
  checkProgram(file);

  exitOnSignals();
  const scratch = scratchFolder();
  const input = replayable(process.stdin);
  const runs: Run[] = [];

  for (const precision of precisions.toReversed()) {
    const folder = join(scratch, precision);
    mkdirSync(folder);
    const witness = join(folder, "imported");
    const notes = join(folder, "notes");
    writeFileSync(notes, "");
    const files = filesFor(precision, alias, folder, notes);
    const outcome = await runNode({
      label: `${precision} (${runs.length + 1} of ${precisions.length})`,
      preload: addressOf("run/preload.js", { alias, files, witness }),
      args: [resolve(file), ...args],
      input: input(),
      folder,
      mostSeconds: timeout ?? patienceAfter(runs.at(-1)),
    });
    runs.unshift({ ...outcome, precision, importsAlias: existsSync(witness), notes });
    // Then no precision can make a difference.
    if (!runs.some(({ importsAlias }) => importsAlias)) break;
  }
  process.stdin.destroy();
  return runs;
}
