import { outcome } from "@binade/oracle/failure";
import { expect } from "vitest";
import { f, layout } from "../subject.js";
import { columnsOf, trueSolution, truthsOf } from "./fractions.js";
import { exactPath, quickPath } from "./paths.js";
import { matrices, rowsOf, toMatrix } from "./samples.js";

export function entryPath(rows) {
  const a = toMatrix(rows);
  return {
    solve: (b) => outcome(() => rowsOf(matrices.solve(a, toMatrix(b)))),
    inverse: () => outcome(() => rowsOf(matrices.inverse(a))),
    det: () => f.toBits(matrices.det(a)),
    condition: () => f.toBits(matrices.condition(a)),
  };
}

/** Comparing text is far quicker than comparing nested lists. */
const show = (result) =>
  Array.isArray(result) ? result.map((row) => row.map((x) => layout.show(x)).join(" ")).join("\n") : result;

/** Holds the entry, and each of its paths, to the true answers for `a` and the right-hand `sides`. */
export function checkSystem(label: string, a, sides, paths = { entryPath, exactPath, quickPath }) {
  const b = columnsOf(sides);
  const solution = show(trueSolution(a, b));
  const truths = truthsOf(a);
  const inverse = show(truths.inverse);
  for (const [name, pathFor] of Object.entries(paths)) {
    const path = pathFor(a);
    const where = `${label}, by ${name}`;
    expect(show(path.solve(b)), `solve of ${where}`).toBe(solution);
    expect(show(path.inverse()), `inverse of ${where}`).toBe(inverse);

    const condition = path.condition();
    expect(condition, `condition of ${where}`).toBeGreaterThanOrEqual(truths.condition[0]);
    expect(condition, `condition of ${where}`).toBeLessThanOrEqual(truths.condition[1]);

    // The quick way leaves a determinant that is a tie to the exact one.
    const det = path.det();
    if (det !== "Limit" || !truths.isDetNearTie) expect(det, `det of ${where}`).toBe(truths.det);
  }
}
