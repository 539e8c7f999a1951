// The special values of C23's Annex G, at x + yi with y ≥ 0. Where it leaves a sign open, that is + here.
//
// A row is a kind of x, and holds the results for y = +0, a finite y, +∞ and NaN. "-0" and "-∞" may be left to "0" and
// "∞", and "0" to "x", which is any other finite number.
// "f" is the part that the formula gives, and "0cos" is zero with the sign of cos y; "0tan" has that of tan y, or sin 2y.
import { isFinite, isNaN, isZero, type Unpacked } from "../../core/unpacked.js";

type Angle = "π/4" | "π/2" | "3π/4" | "π";
type Signed = `${"0" | "∞"}${"cos" | "sin" | "tan"}`;

/** One part of a result. */
export type Entry = "f" | "0" | "1" | "∞" | "-∞" | "NaN" | Angle | Signed;

type Cell = `${Entry} ${Entry}`;
type Row = readonly [Cell, Cell, Cell, Cell];

/** The special values of one function. */
export type Table = Record<"x" | "∞" | "NaN", Row> & Partial<Record<"0" | "-0" | "-∞", Row>>;

// prettier-ignore
export const TABLES = {
  sqrt: {
    "-∞":  ["0 ∞",     "0 ∞",       "∞ ∞",     "NaN ∞"],
    "x":   ["f f",     "f f",       "∞ ∞",     "NaN NaN"],
    "∞":   ["∞ 0",     "∞ 0",       "∞ ∞",     "∞ NaN"],
    "NaN": ["NaN NaN", "NaN NaN",   "∞ ∞",     "NaN NaN"],
  },
  exp: {
    "-∞":  ["0 0",     "0cos 0sin", "0 0",     "0 0"],
    "x":   ["f f",     "f f",       "NaN NaN", "NaN NaN"],
    "∞":   ["∞ 0",     "∞cos ∞sin", "∞ NaN",   "∞ NaN"],
    "NaN": ["NaN 0",   "NaN NaN",   "NaN NaN", "NaN NaN"],
  },
  ln: {
    "-∞":  ["∞ π",     "∞ π",       "∞ 3π/4",  "∞ NaN"],
    "-0":  ["-∞ π",    "f f",       "∞ π/2",   "NaN NaN"],
    "0":   ["-∞ 0",    "f f",       "∞ π/2",   "NaN NaN"],
    "x":   ["f f",     "f f",       "∞ π/2",   "NaN NaN"],
    "∞":   ["∞ 0",     "∞ 0",       "∞ π/4",   "∞ NaN"],
    "NaN": ["NaN NaN", "NaN NaN",   "∞ NaN",   "NaN NaN"],
  },
  sinh: {
    "0":   ["0 0",     "0cos f",    "0 NaN",   "0 NaN"],
    "x":   ["f f",     "f f",       "NaN NaN", "NaN NaN"],
    "∞":   ["∞ 0",     "∞cos ∞sin", "∞ NaN",   "∞ NaN"],
    "NaN": ["NaN 0",   "NaN NaN",   "NaN NaN", "NaN NaN"],
  },
  cosh: {
    "0":   ["1 0",     "f 0sin",    "NaN 0",   "NaN 0"],
    "x":   ["f f",     "f f",       "NaN NaN", "NaN NaN"],
    "∞":   ["∞ 0",     "∞cos ∞sin", "∞ NaN",   "∞ NaN"],
    "NaN": ["NaN 0",   "NaN NaN",   "NaN NaN", "NaN NaN"],
  },
  tanh: {
    "0":   ["0 0",     "f f",       "0 NaN",   "0 NaN"],
    "x":   ["f f",     "f f",       "NaN NaN", "NaN NaN"],
    "∞":   ["1 0",     "1 0tan",    "1 0",     "1 0"],
    "NaN": ["NaN 0",   "NaN NaN",   "NaN NaN", "NaN NaN"],
  },
  asinh: {
    "x":   ["f f",     "f f",       "∞ π/2",   "NaN NaN"],
    "∞":   ["∞ 0",     "∞ 0",       "∞ π/4",   "∞ NaN"],
    "NaN": ["NaN 0",   "NaN NaN",   "∞ NaN",   "NaN NaN"],
  },
  acosh: {
    "-∞":  ["∞ π",     "∞ π",       "∞ 3π/4",  "∞ NaN"],
    "0":   ["0 π/2",   "f f",       "∞ π/2",   "NaN π/2"],
    "x":   ["f f",     "f f",       "∞ π/2",   "NaN NaN"],
    "∞":   ["∞ 0",     "∞ 0",       "∞ π/4",   "∞ NaN"],
    "NaN": ["NaN NaN", "NaN NaN",   "∞ NaN",   "NaN NaN"],
  },
  atanh: {
    "0":   ["0 0",     "f f",       "0 π/2",   "0 NaN"],
    "x":   ["f f",     "f f",       "0 π/2",   "NaN NaN"],
    "∞":   ["0 π/2",   "0 π/2",     "0 π/2",   "0 NaN"],
    "NaN": ["NaN NaN", "NaN NaN",   "0 π/2",   "NaN NaN"],
  },
} satisfies Record<string, Table>;

function rowOf(table: Table, x: Unpacked): Row {
  if (isNaN(x)) return table.NaN;
  if (!isFinite(x)) return (x.negative ? table["-∞"] : undefined) ?? table["∞"];
  if (!isZero(x)) return table.x;
  return (x.negative ? table["-0"] : undefined) ?? table["0"] ?? table.x;
}

function columnOf(y: Unpacked): number {
  if (isFinite(y)) return isZero(y) ? 0 : 1;
  return isNaN(y) ? 3 : 2;
}

/** What `table` has for the two parts of the result at x + yi. */
export function lookUp(table: Table, x: Unpacked, y: Unpacked): Entry[] {
  return rowOf(table, x)[columnOf(y)].split(" ") as Entry[];
}
