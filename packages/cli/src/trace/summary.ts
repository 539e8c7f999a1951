// A journal's findings, one for each line of the source.
import { relative } from "node:path";
import { type Branch, type Line, type Print, readJournal, type Warning } from "./journal.js";

export interface Summary {
  /** The worst first. */
  readonly prints: readonly Print[];
  readonly branches: readonly Branch[];
  readonly warnings: readonly Warning[];
}

export const shownPath = (file: string): string => relative(process.cwd(), file);

export const shownLine = ({ file, line }: Line): string => `${shownPath(file)}:${line}`;

/** Keeps the first finding of each line, with the count that `combine` makes of all of them. */
function byLine<Finding extends Print | Branch>(
  findings: Finding[],
  combine: (a: number, b: number) => number,
): Finding[] {
  const lines = new Map<string, Finding>();
  for (const finding of findings) {
    const first = lines.get(shownLine(finding.at));
    lines.set(shownLine(finding.at), first ? { ...first, count: combine(first.count, finding.count) } : finding);
  }
  return [...lines.values()];
}

export function summarize(journal: string): Summary {
  const entries = readJournal(journal);
  const prints = entries.filter((entry) => entry.kind === "print").sort((a, b) => b.badness - a.badness);
  return {
    // The prints of one line run together.
    prints: byLine(prints, Math.max),
    branches: byLine(
      entries.filter((entry) => entry.kind === "branch"),
      (a, b) => a + b,
    ),
    warnings: entries.filter((entry) => entry.kind === "warning"),
  };
}

/** The prints that are not known to have this many digits. */
export const shortOf = ({ prints }: Summary, digits: number): Print[] =>
  prints.filter(({ worst }) => (worst.digits ?? 0) < digits);
