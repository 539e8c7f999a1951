// What the two commands share of their output.
import { once } from "node:events";
import type { Marked } from "@binade/true-value";
import picocolors from "picocolors";

/** A mistake that the user can mend. Its message is all that they see. */
export class Mistake extends Error {}

const hasColour = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export const style = picocolors.createColors(hasColour);

/** Some cells, and a number after them. */
export interface Row {
  readonly cells: readonly string[];
  readonly number: Marked;
}

/** A number after `lead`. Wrong digits are red, or else have carets below them, which leave a number whole to copy. */
export function markedLines(lead: string, { right, wrong, exponent }: Marked): string[] {
  const start = lead + right;
  if (wrong === "") return [start + exponent];
  if (hasColour) return [start + style.red(style.underline(wrong)) + exponent];
  return [start + wrong + exponent, " ".repeat(start.length) + "^".repeat(wrong.length)];
}

export function table(headings: readonly string[], rows: readonly Row[]): string[] {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map(({ cells }) => cells.at(column)?.length ?? 0)),
  );
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const lead = (cells: readonly string[]): string => `  ${cells.map(align).join("  ")}  `;

  const body = rows.flatMap(({ cells, number }) => markedLines(lead(cells), number));
  return [style.dim(lead(headings.slice(0, -1)) + headings.at(-1)), ...body];
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Writes to standard output, no faster than it is read. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export const printLines = (lines: readonly string[]): Promise<void> => print(`${lines.join("\n")}\n`);
