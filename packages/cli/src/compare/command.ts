import type { Precision } from "../precisions.js";
import { type Program, type Run, runInEach } from "../run/program.js";
import { Mistake, print, printLines } from "../terminal.js";
import { type ComparedRun, compareRuns, narrowestEnough } from "./comparison.js";
import { lastWords, summary, verdict, warnings } from "./findings.js";
import { numberTables } from "./tables.js";

export interface CompareOptions {
  readonly precisions: readonly Precision[];
  readonly digits?: number;
  readonly json?: boolean;
}

const NUMBERS_IN_A_WRITE = 10_000;

function neverImported({ file, alias }: Program, run: Run): Mistake {
  if (run.failure === undefined) {
    return new Mistake(`${file} never imports "${alias}". If it has another name for its precision, pass --alias NAME`);
  }
  const cause = `${file} ${run.failure}, and never imported "${alias}" (--alias sets that name)`;
  return new Mistake([cause, ...lastWords(run)].join("\n"));
}

/** In pieces, since the whole may be longer than a string can be. */
async function printJson(runs: readonly ComparedRun[], enough: Precision | null): Promise<void> {
  await print('{"runs":[');
  for (const [index, { precision, exitCode, numbers, digits }] of runs.entries()) {
    await print(`${index > 0 ? "," : ""}{"precision":"${precision}","exitCode":${exitCode},"numbers":[`);
    for (let start = 0; start < numbers.length; start += NUMBERS_IN_A_WRITE) {
      const texts = numbers.slice(start, start + NUMBERS_IN_A_WRITE);
      const entries = texts.map((text, place) => JSON.stringify({ text, digits: digits[start + place] }));
      await print((start > 0 ? "," : "") + entries.join(","));
    }
    await print("]}");
  }
  await print(`],"enough":${JSON.stringify(enough)}}\n`);
}

/** `binade compare`. Gives the exit status. */
export async function compare(program: Program, { precisions, digits, json }: CompareOptions): Promise<number> {
  const runs = await runInEach(program, precisions);
  if (!runs.some(({ importsAlias }) => importsAlias)) throw neverImported(program, runs[0]);

  const comparison = await compareRuns(runs);
  const enough = digits === undefined ? undefined : narrowestEnough(comparison, digits);
  const warned = warnings(comparison, digits);
  if (json) {
    for (const line of warned) console.error(line);
    await printJson(comparison.runs, enough?.precision ?? null);
  } else {
    const answer = digits === undefined ? [] : verdict(comparison, digits);
    await printLines([...numberTables(comparison), ...summary(comparison), ...warned, ...answer]);
  }

  const isAnswered = digits === undefined ? comparison.widest.failure === undefined : enough !== undefined;
  return isAnswered ? 0 : 1;
}
