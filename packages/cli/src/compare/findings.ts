// A comparison in words.
import { stripVTControlCharacters } from "node:util";
import type { Run } from "../run/program.js";
import { counted, style } from "../terminal.js";
import { type ComparedRun, type Comparison, holds, narrowestEnough, widestFirst } from "./comparison.js";
import { lineAt, lineOfNumber } from "./output.js";
import { excerpt } from "./tables.js";

const MOST_ERROR_LINES = 4;

/** What a run last wrote to standard error. Of an uncaught error that is the message, without Node's trace. */
export function lastWords({ stderr }: Run): string[] {
  const [beforeTrace] = stripVTControlCharacters(stderr).split(/^ {4}at /m);
  const lines = beforeTrace.split("\n").filter((line) => !/^\s*$|^Node\.js v|^\(Use `node --trace/.test(line));
  const afterSource = lines.slice(lines.findLastIndex((line) => /^\s*\^+\s*$/.test(line)) + 1);
  return afterSource.slice(-MOST_ERROR_LINES).map((line) => `    ${line.slice(0, 400)}`);
}

/** What went wrong in a run, beyond its digits. */
function troubles(run: ComparedRun, reference: ComparedRun): string[] {
  const { precision, failure, firstOtherLine } = run;
  const lines: string[] = [];
  if (run.hasNaN) lines.push(`${precision} printed NaN.`);
  if (failure !== undefined) return [...lines, `${precision} ${failure}.`, ...lastWords(run)];
  if (firstOtherLine === undefined) return lines;

  const quote = (each: ComparedRun): string =>
    `    ${each.precision.padEnd(4)}  ${excerpt(lineAt(each, firstOtherLine)?.text ?? "(no more output)")}`;
  const line = lineAt(run, firstOtherLine) ?? lineAt(reference, firstOtherLine);
  const heading = `${precision} printed other lines than ${reference.precision}, from line ${line?.number}:`;
  return [...lines, heading, quote(run), quote(reference)];
}

/** Why the reference may be wrong itself. */
function doubts({ runs, widest, reference }: Comparison, digits: number): string[] {
  if (reference.failure !== undefined) return ["Every run failed."];
  if (reference.numbers.length === 0) return [`The program printed no numbers in ${reference.precision}.`];
  if (widest !== reference) return [`The widest run failed, so ${reference.precision} stands in as the reference.`];

  const second = widestFirst(runs).at(1);
  if (second === undefined) return ["With one precision there is nothing to compare."];
  if (holds(second, 0) && second.agreement.every((count) => count >= digits)) return [];
  return [
    `The two widest runs, ${second.precision} and ${widest.precision}, disagree, so ${widest.precision} may be wrong too.`,
    "Agreement with the widest run is evidence, not proof.",
  ];
}

/** All that a user must know beside the digits. The two widest runs disagree if they share fewer than `digits`. */
export function warnings(comparison: Comparison, digits = 1): string[] {
  const { runs, reference, mostDigits } = comparison;
  const doubted = doubts(comparison, Math.min(Math.max(digits, 1), mostDigits));
  return [...runs.flatMap((run) => troubles(run, reference)), ...doubted];
}

/** The digits that each run's worst number has. */
export function summary({ runs, reference }: Comparison): string[] {
  const others = runs.filter((run) => run !== reference && run.numbers.length > 0);
  if (others.length === 0) return [];
  const counts = others.map((run) => `${run.precision} ${holds(run, 0) ? run.fewest : "-"}`);
  return [`Fewest digits that agree with ${reference.precision}: ${counts.join(", ")}.`];
}

/** For each run, the first of several lines on which a number is seen to have fewer than `digits` digits. */
export function firstShortfalls({ runs, reference, mostDigits }: Comparison, digits: number): string[] {
  if (reference.wordings.length < 2 || digits > mostDigits) return [];
  return runs.flatMap((run) => {
    const first = run.agreement.findIndex((count) => count < digits);
    if (run === reference || first < 0) return [];
    const { number, text } = lineOfNumber(run, first);
    return `${run.precision} first falls below ${counted(digits, "digit")} on line ${number}: ${excerpt(text)}`;
  });
}

/** The answer to `--digits`. */
export function verdict(comparison: Comparison, digits: number): string[] {
  const { runs, widest, mostDigits } = comparison;
  const enough = narrowestEnough(comparison, digits);
  const wanted = counted(digits, "digit");
  if (enough === undefined) {
    const beyond = digits > mostDigits ? [`No more than ${mostDigits} can be counted.`] : [];
    return [style.bold(`No precision below ${widest.precision} is shown to be enough for ${wanted}.`), ...beyond];
  }

  const wider = runs.slice(runs.indexOf(enough)).filter((run) => run.precision !== "bf16");
  const lacking = wider.filter((run) => !holds(run, digits)).map(({ precision }) => precision);
  const luck = lacking.length > 0 ? [`That may be luck: ${lacking.join(" and ")} fell short.`] : [];
  return [style.bold(`${enough.precision} is enough for ${wanted}.`), ...luck];
}
