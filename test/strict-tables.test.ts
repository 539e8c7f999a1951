// Holds each table of result types against the running code of all precisions: no result falls outside its cell
// (sound), and some format reaches each region of the cell (tight).
import { expect, test } from "vitest";
import { CONSTANTS } from "../codegen/catalogue/constants.js";
import { CATALOGUE } from "../codegen/catalogue/index.js";
import { formsOf } from "../codegen/catalogue/names.js";
import { axesOf, choices, type Operation, resultOf } from "../codegen/catalogue/operation.js";
import type { FiniteRegion } from "../codegen/catalogue/regions.js";
import { crossings, extremes, guesses } from "./strict/calls.js";
import { type Precision, PRECISIONS, regionOf } from "./strict/precisions.js";

/** What is wrong with one cell of `table`, which describes the result of `operation`, or one member of it. */
function faultsOf(operation: Operation, table: Operation, cell: string[], member?: number): string[] {
  const listed = resultOf(table, cell);
  const missing = new Set(listed);
  const faults: string[] = [];

  function resultFor({ strict }: Precision, call: unknown[]): unknown {
    const result = strict[formsOf(operation.name).checked](...call);
    return member === undefined ? result : result?.[member];
  }

  function judge(precision: Precision, call: unknown[]): void {
    const result = resultFor(precision, call);
    if (result === undefined) return;
    const region = regionOf(precision, result)!;
    missing.delete(region);
    if (!listed.includes(region)) faults.push(`unsound: ${precision.name} gives ${result} for ${call.join(", ")}`);
  }

  for (const precision of PRECISIONS) extremes(precision, operation, cell).forEach((call) => judge(precision, call));

  // Few operands give exactly 0 or ±1, so they have to be sought.
  for (const precision of cell.length === 1 ? PRECISIONS : []) {
    const run = (x: unknown) => resultFor(precision, [x]);
    for (const point of [-1, 1].filter((point) => missing.has(`${point}` as FiniteRegion))) {
      crossings(precision, run, cell[0], point).forEach((x) => judge(precision, [x]));
    }
  }
  for (const [precision, call] of guesses(operation, cell)) {
    if (missing.size === 0) break;
    judge(precision, call);
  }
  return [...faults.slice(0, 2), ...[...missing].map((region) => `loose: (${cell.join(" ")}) never gives ${region}`)];
}

test.each(CATALOGUE)("the table of $name is sound and tight", (operation) => {
  const { second } = operation;
  const faults = choices(axesOf(operation)).flatMap((cell) => [
    ...faultsOf(operation, operation, cell, second === undefined ? undefined : 0),
    ...(typeof second === "object" ? faultsOf(operation, second, cell, 1) : []),
  ]);
  expect(faults).toEqual([]);
});

test.each(PRECISIONS)("each constant of $name lies in its region, and each finite one but -0 is there", (precision) => {
  const { ieee, strict } = precision;
  const isConstant = (name: string) => /^[A-Z0-9_]+$/.test(name);
  const isCount = (name: string) => /^(NAME|BITS|RADIX|.*DIGITS|.*_EXP)$/.test(name);
  const finite = Object.keys(ieee).filter(
    (name) => isConstant(name) && !isCount(name) && regionOf(precision, ieee[name]),
  );
  expect(Object.keys(strict).filter(isConstant).sort()).toEqual(finite.sort());
  for (const { name, region } of CONSTANTS) {
    expect([name, strict[name], regionOf(precision, strict[name])]).toEqual([name, ieee[name], region]);
  }
});
