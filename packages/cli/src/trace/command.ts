import { openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkProgram, scratchFolder } from "../run/files.js";
import { print } from "../terminal.js";
import type { Line } from "./journal.js";
import { launch } from "./launch.js";
import { progress, report, USUAL_DIGITS, warningLines } from "./report.js";
import { shortOf, shownPath, summarize, type Summary } from "./summary.js";

export interface TraceOptions {
  readonly digits?: number;
  readonly json?: boolean;
}

const lineOf = ({ file, line }: Line): Line => ({ file: shownPath(file), line });

function asJson({ prints, branches }: Summary, exitCode: number, output: string): string {
  return JSON.stringify({
    exitCode,
    output,
    prints: prints.map(({ at, count, worst }) => ({
      ...lineOf(at),
      count,
      value: worst.value,
      reference: worst.reference ?? "unknown",
      digits: worst.digits,
      f128Digits: worst.f128Digits,
      lostAt: worst.lostAt ? lineOf(worst.lostAt) : null,
      roundedAt: worst.roundedAt ? lineOf(worst.roundedAt) : null,
    })),
    branches: branches.map(({ at, count }) => ({ ...lineOf(at), count })),
  });
}

/** `binade trace`. */
export async function trace(file: string, args: readonly string[], { digits, json }: TraceOptions): Promise<void> {
  checkProgram(file);
  const folder = scratchFolder();
  const [journal, output] = [join(folder, "journal"), join(folder, "output")];
  writeFileSync(journal, "");
  const worthAWord = Math.max(digits ?? USUAL_DIGITS, 1);

  const exitCode = await launch({
    file,
    args,
    journal,
    stdout: json ? openSync(output, "a") : undefined,
    showProgress: (seconds) => console.error(progress(summarize(journal), worthAWord, seconds)),
  });

  const summary = summarize(journal);
  process.exitCode = exitCode === 0 && shortOf(summary, digits ?? 0).length > 0 ? 1 : exitCode;
  for (const line of json ? warningLines(summary) : report(summary, worthAWord, exitCode !== 0)) console.error(line);
  if (json) await print(`${asJson(summary, exitCode, readFileSync(output, "utf8"))}\n`);
}
