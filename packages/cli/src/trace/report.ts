// The findings in words.
import { counted } from "../terminal.js";
import type { Branch, Print, Spot, Verdict } from "./journal.js";
import { shortOf, shownLine, shownPath, type Summary } from "./summary.js";

/** Without `--digits`, a print with this many is not worth a word: a few roundings cost the others. */
export const USUAL_DIGITS = 12;

const MOST_FINDINGS = 20;
const MOST_COLUMNS = 72;

function excerpt({ text }: Spot): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS - 1)}…` : line;
}

const shownSpot = (spot: Spot): string => shownLine(spot) + (spot.caller ? ` (from ${shownLine(spot.caller)})` : "");

/** Enough of the true value to see where the double leaves it. */
function shortened(reference: string, digits: number): string {
  const [, start, rest, exponent] = new RegExp(String.raw`^(-?[0.]*(?:\.?\d){0,${digits}})([\d.]*)(.*)$`).exec(
    reference,
  ) as string[];
  const whole = start.includes(".") ? "" : rest.split(".")[0];
  return start + whole + (rest === whole ? "" : "…") + exponent;
}

function causes({ lostAt, roundedAt }: Verdict): string[] {
  const lines: string[] = [];
  if (lostAt !== undefined) {
    const loss =
      lostAt.digits > 0 ? `  ${lostAt.cancels ? "cancels" : "loses"} ${counted(lostAt.digits, "digit")}` : "";
    lines.push(`  lost at    ${shownSpot(lostAt)}  ${excerpt(lostAt)}${loss}`);
  }
  if (roundedAt !== undefined) lines.push(`  rounded at ${shownSpot(roundedAt)}  ${excerpt(roundedAt)}`);
  return lines;
}

function judgement({ reference = "", digits, f128Digits, mayBeZero, unfollowedAt }: Verdict): string {
  if (unfollowedAt !== undefined)
    return ", which passed through code that could not be followed: its digits are unknown.";
  if (digits === null) {
    const guess = mayBeZero ? "The true value may be 0" : `f256 gives ${shortened(reference, 4)}`;
    return `, and its digits are unknown, since f128 and f256 disagree. ${guess}, but that is no more than an estimate.`;
  }
  const right = `${counted(digits, "digit")} ${digits === 1 ? "is" : "are"} right`;
  return `, and the true value is ${shortened(reference, digits + 4)}: ${right}. In f128 ${f128Digits} would be.`;
}

function printLines({ at, count, worst }: Print): string[] {
  const among = count > 1 ? ` (the worst of ${counted(count, "time")})` : "";
  const dropped = worst.unfollowedAt && `  found at   ${shownSpot(worst.unfollowedAt)}  ${excerpt(worst.unfollowedAt)}`;
  return [
    `${shownSpot(at)} printed ${worst.value}${among}${judgement(worst)}`,
    ...(dropped ? [dropped] : causes(worst)),
  ];
}

function branchLines({ at, count, taken, instead, operand }: Branch): string[] {
  const truth = operand.mayBeZero ? "0" : shortened(operand.reference ?? "", 20);
  return [
    `${shownSpot(at)} took another branch than the true values would, ${count === 1 ? "once" : counted(count, "time")}.`,
    `  ${excerpt(at)}  gave ${taken} and not ${instead}, with ${operand.value} for ${truth}`,
    ...causes(operand),
  ];
}

function atMostSome<Finding>(
  findings: readonly Finding[],
  noun: string,
  linesOf: (finding: Finding) => string[],
): string[] {
  const more = findings.length - MOST_FINDINGS;
  return [
    ...findings.slice(0, MOST_FINDINGS).flatMap(linesOf),
    ...(more > 0 ? [`And ${more} more ${noun}: --json has them all.`] : []),
  ];
}

function allClear({ prints, warnings }: Summary, hasFailed: boolean): string {
  const start = hasFailed || warnings.length > 0 ? "Nothing found in what was traced" : "All clear";
  if (prints.length === 0) return `${start}: no number was printed, and no branch went the other way.`;
  const fewest = Math.min(...prints.map(({ worst }) => worst.digits ?? 0));
  return `${start}: every number printed has at least ${counted(fewest, "digit")} right, and no branch went the other way (by f256's estimate).`;
}

export const warningLines = ({ warnings }: Summary): string[] =>
  warnings.map(({ file, text }) => `warning: ${shownPath(file)}${text}`);

export function report(summary: Summary, digits: number, hasFailed: boolean): string[] {
  const findings = [
    ...atMostSome(shortOf(summary, digits), "prints", printLines),
    ...atMostSome(summary.branches, "branches", branchLines),
  ];
  const ending =
    findings.length === 0 ? allClear(summary, hasFailed) : "The true values are estimates, worked out in f256.";
  return [...warningLines(summary), ...findings, ending];
}

export function progress(summary: Summary, digits: number, seconds: number): string {
  const found = shortOf(summary, digits).length + summary.branches.length;
  return `Still tracing after ${seconds} s, with ${counted(found, "finding")}. Ctrl-C gives the report so far.`;
}
