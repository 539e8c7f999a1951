// Each way to an answer on its own, at sizes where the entry would choose the other.
import { outcome } from "@binade/oracle/failure";
import { tableOfGrid } from "../../lib/matrix/digits/table.js";
import { gridOf, rowsOf as rowsOfGrid, rowsOfIdentity } from "../../lib/matrix/grid.js";
import { conditionOf } from "../../lib/matrix/solver/condition.js";
import { determinantOf } from "../../lib/matrix/solver/determinant.js";
import { ROUNDED } from "../../lib/matrix/solver/rounded.js";
import { solveFor } from "../../lib/matrix/solver/solve.js";
import { systemOf } from "../../lib/matrix/solver/system.js";
import { pack as round } from "../../lib/shared/backend/index.js";
import { pack } from "../array/packing.js";
import { f, layout } from "../subject.js";
import { columnsOf } from "./fractions.js";
import { rowsOf } from "./samples.js";

const toGrid = (rows) => gridOf(rows.length, rows[0].length, pack(rows.flat()).bytes);
const sidesOf = (grid) => ({ count: grid.rows, take: (first, most) => tableOfGrid(rowsOfGrid(grid, first, most)) });

/** The answers for `a`, where the exact way is said to have this `cost`. If that is too great, it gives "Limit". */
function pathWith(cost: number) {
  return (a) => {
    const found = systemOf(tableOfGrid(toGrid(a)));
    const system = { ...found, plan: { ...found.plan, cost, costOfSide: 0 } };
    const identity = rowsOfIdentity(a.length, 0, a.length);
    const solve = (grid) =>
      outcome(() => {
        const batches = solveFor("solve", system, sidesOf(grid), ROUNDED);
        return batches ? columnsOf(batches.flatMap((batch) => rowsOf({ ...batch, data: batch }))) : "DivisionByZero";
      });
    return {
      solve: (b) => solve(toGrid(columnsOf(b))),
      inverse: () => solve(identity),
      det: () => outcome(() => f.toBits(determinantOf(system))),
      condition() {
        const result = conditionOf(system, sidesOf(identity));
        return result === undefined ? layout.infinity : f.toBits(round(result));
      },
    };
  };
}

export const exactPath = pathWith(0);
export const quickPath = pathWith(Infinity);
