import type { Precision } from "../precisions.js";
import { type Program, type Run, runInEach } from "../run/program.js";
import { Mistake, print, printLines } from "../terminal.js";
import { type ComparedRun, compareRuns, type Leniency, narrowestEnough } from "./comparison.js";
import { firstShortfalls, lastWords, summary, verdict, warnings } from "./findings.js";
import { numberTables } from "./tables.js";
import { unchecked } from "./unchecked.js";

export interface CompareOptions extends Leniency {
  readonly precisions: readonly Precision[];
  readonly digits?: number;
  readonly json?: boolean;
}

const NUMBERS_IN_A_WRITE = 10_000;

function neverImported({ file, alias }: Program, run: Run): Mistake {
  const pointer = `If it computes with plain numbers, run: binade trace ${file}`;
  if (run.failure === undefined) {
    const otherName = "If it has another name for its precision, pass --alias NAME.";
    return new Mistake(`${file} never imports "${alias}". ${otherName}\n${pointer}`);
  }
  const cause = `${file} ${run.failure}, and never imported "${alias}" (--alias sets that name)`;
  return new Mistake([cause, ...lastWords(run), pointer].join("\n"));
}

/** In pieces, since the whole may be longer than a string can be. */
async function printJson(runs: readonly ComparedRun[], enough: Precision | null): Promise<void> {
  await print('{"runs":[');
  for (const [index, { precision, exitCode, numbers, digits }] of runs.entries()) {
    await print(`${index > 0 ? "," : ""}{"precision":"${precision}","exitCode":${exitCode},"numbers":[`);
    for (let start = 0; start < numbers.length; start += NUMBERS_IN_A_WRITE) {
      const entries = Array.from(digits.subarray(start, start + NUMBERS_IN_A_WRITE), (count, place) =>
        JSON.stringify({ text: numbers.at(start + place), digits: count }),
      );
      await print((start > 0 ? "," : "") + entries.join(","));
    }
    await print("]}");
  }
  await print(`],"enough":${JSON.stringify(enough)}}\n`);
}

/** `binade compare`. */
export async function compare(program: Program, options: CompareOptions): Promise<void> {
  const { precisions, digits, json } = options;
  const runs = await runInEach(program, precisions);
  if (!runs.some(({ importsAlias }) => importsAlias)) throw neverImported(program, runs[0]);

  const comparison = await compareRuns(runs, options);
  const enough = digits === undefined ? undefined : narrowestEnough(comparison, digits);
  const isAnswered = digits === undefined ? comparison.widest.failure === undefined : enough !== undefined;
  process.exitCode = isAnswered ? 0 : 1;

  const shortfalls = digits === undefined ? [] : firstShortfalls(comparison, digits);
  const remarks = [...shortfalls, ...warnings(comparison, digits), ...unchecked(comparison, digits)];
  if (json) {
    for (const line of remarks) console.error(line);
    await printJson(comparison.runs, enough?.precision ?? null);
  } else {
    const answer = digits === undefined ? [] : verdict(comparison, digits);
    await printLines([...numberTables(comparison), ...summary(comparison), ...remarks, ...answer]);
  }
}
