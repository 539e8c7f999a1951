// How to call the exports of an entry. Each entry has a file in cases/, which exports a table, `CASES`, and `CALLS`: how
// often each export is called, given the precision's main entry.
import { MATH } from "../../../codegen/catalogue/index.js";
import { POWER } from "../../../codegen/catalogue/operation.js";
import type { Draw } from "./draw.js";

type Arguments = (draw: Draw) => unknown[];

export interface Case {
  readonly draw: Arguments;
  /** What to do with the export and the arguments, where that is more than a call. */
  readonly use?: (subject, ...args) => unknown;
}

/** A key lists names, and its value draws their arguments, or is a `Case`. */
export function table(rows: Record<string, Arguments | Case>) {
  const entries = Object.entries(rows).flatMap(([names, row]) =>
    names.split(" ").map((name) => [name, typeof row === "function" ? { draw: row } : row]),
  );
  return new Map<string, Case>(entries);
}

/** A row for each math function of the catalogue, given how to draw one value, two, and an integer. */
export function mathRows(one: Arguments, two: Arguments, integer: (d: Draw) => number, last: Arguments = () => []) {
  const drawFor = ([, second]) => {
    if (second === undefined) return one;
    return second.domain.regions === POWER.regions ? (d: Draw) => [...one(d), integer(d)] : two;
  };
  return Object.fromEntries(MATH.map(({ name, operands }) => [name, (d) => [...drawFor(operands)(d), ...last(d)]]));
}

export const errors = {
  FloatError: { draw: (d) => ["Syntax", d.text(), "a message"], use: (Class, ...args) => new Class(...args) },
  unwrap: (d) => [d.precision.main.tryParse(d.text())],
};

/** The case of an export. `tryDiv` and `checkedDiv` take the arguments of `div`, unless they have a case of their own. */
export function caseOf(cases: Map<string, Case>, name: string) {
  return cases.get(name) ?? cases.get(name.replace(/^(?:try|checked)(.)/, (_, first) => first.toLowerCase()));
}
