// What a program's output gave no way to check, and what to print instead.
import { counted } from "../terminal.js";
import type { Comparison } from "./comparison.js";
import { isIntegerText } from "./evidence.js";
import { lineOfNumber } from "./output.js";

/** Names the number whose printed digits most limit a count below `wanted`. */
function shortPrint({ runs, reference }: Comparison, wanted: number): string[] {
  let [fewest, worst] = [wanted, -1];
  // The reference goes first: where it is short, so are all.
  for (const { partners, agreement, digits } of [reference, ...runs]) {
    partners.forEach((place, index) => {
      if (place >= 0 && digits[place] < Math.min(agreement[place], fewest)) [fewest, worst] = [digits[place], index];
    });
    if (worst >= 0) break;
  }
  if (worst < 0) return [];

  const where = `${reference.numbers.at(worst)} on line ${lineOfNumber(reference, worst).number}`;
  const amount = fewest === 0 ? "No digit" : `Only ${counted(fewest, "digit")}`;
  return [
    `${amount} of ${where} could be checked: the rest were not printed.`,
    "Print a result with toString(x), which keeps all its digits. Leave other lines out with --ignore.",
  ];
}

/** Names the labels that have decimals, since one of them might be a result after all. */
function doubtfulLabels({ runs, reference, labels }: Comparison): string[] {
  const doubtful = labels.map((isLabel, index) => Number(isLabel && !isIntegerText(reference.numbers.at(index))));
  const first = doubtful.indexOf(1);
  if (first < 0 || runs.length < 2) return [];

  const count = doubtful.reduce((sum, each) => sum + each, 0);
  const where = `${reference.numbers.at(first)} on line ${lineOfNumber(reference, first).number}`;
  const others = count > 1 ? ` and ${count - 1} more` : "";
  return [
    `Taken for fixed text, and not checked: ${where}${others}. To have a number checked, print it with toString.`,
  ];
}

export function unchecked(comparison: Comparison, digits: number | undefined): string[] {
  const labels = digits === undefined ? [] : doubtfulLabels(comparison);
  return [...shortPrint(comparison, digits ?? comparison.mostDigits), ...labels];
}
