// A rule gives the regions that an operation's result can reach, in some format, from operands in the given regions.
// It is written as a table for one sign, and symmetry gives the rest. Failures reach no region.
import { type FiniteRegion, magnitude, mirror, negated, place, read, type Regions, union } from "./regions.js";

/** The rule of an operation on `Float`s. */
export type Rule = (...operands: FiniteRegion[]) => Regions;

/** The cell for `region` in a row. Every row and column ends at `">1"`, so a short one covers only 0 and above. */
function cell<T>(cells: T[], region: FiniteRegion): T {
  return cells[cells.length - 4 + place(region)];
}

function readRow(text: string): Regions[] {
  return text.trim().split(/\s+/).map(read);
}

/** The rule for one operand, from a row of results: one for each region up to `">1"`. */
export function row(text: string): Rule {
  const cells = readRow(text);
  return (x) => cell(cells, x);
}

/** The rule for two operands: the first picks the line and the second the column. A colon ends each line's label. */
export function grid(text: string): Rule {
  const lines = text.split("\n").filter((line) => line.includes(":"));
  const rows = lines.map((line) => readRow(line.split(":")[1]));
  return (a, b) => cell(cell(rows, a), b);
}

/** Extends a rule to a negative first operand, by f(-a, b) = -f(a, b). */
export function odd(rule: Rule): Rule {
  return (a, ...rest) => negated(rule(magnitude(a), ...rest), place(a) < 0);
}

/** Extends a rule to a negative first operand, by f(-a, b) = f(a, b). */
export function even(rule: Rule): Rule {
  return (a, ...rest) => rule(magnitude(a), ...rest);
}

/** Extends a rule to a negative second operand, by f(a, -b) = -f(a, b). */
export function oddInSecond(rule: Rule): Rule {
  return (a, b) => negated(rule(a, magnitude(b)), place(b) < 0);
}

/** Extends a rule to a negative second operand, by f(a, -b) = f(a, b). */
export function evenInSecond(rule: Rule): Rule {
  return (a, b) => rule(a, magnitude(b));
}

/** Extends a rule to a negative first operand, by f(-a, -b) = -f(a, b). */
export function oddInBoth(rule: Rule): Rule {
  return (a, b) => (place(a) < 0 ? negated(rule(mirror(a), mirror(b))) : rule(a, b));
}

/** What a rule for two operands reaches from two sets of regions. */
export function across(rule: Rule, first: Regions, second: Regions): Regions {
  return union(...first.flatMap((a) => second.map((b) => rule(a, b))));
}
