// Comparisons of intervals, which are objects in every precision.
import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { alternatives, binadePackageOf } from "../types.js";
import type { Operands } from "./operands.js";

const EQUALITIES = ["===", "==", "!==", "!="];
const ORDERS: Partial<Record<string, string>> = {
  "<": "certainlyLt(a, b)",
  "<=": "certainlyLe(a, b)",
  ">": "certainlyLt(b, a)",
  ">=": "certainlyLe(b, a)",
};

/** An `Interval` is known by the declaration of its decoration, which `Readonly`, `extends` and a spread all keep. */
function mayBeInterval(operands: Operands, node: TSESTree.Node): boolean {
  const { checker } = operands;
  return alternatives(checker, operands.typeOf(node)).some((type) =>
    binadePackageOf(checker.getApparentType(type).getProperty("decoration")?.declarations?.[0]),
  );
}

/** Reports `node` if it compares an interval, and tells whether it did. */
export function checkIntervalComparison(operands: Operands, node: TSESTree.BinaryExpression): boolean {
  const { left, right, operator } = node;
  const instead = ORDERS[operator];
  if (instead === undefined && !EQUALITIES.includes(operator)) return false;
  if (!mayBeInterval(operands, left) && !mayBeInterval(operands, right)) return false;

  if (instead !== undefined) {
    operands.report({ node, messageId: "intervalOrder", data: { operator, instead } });
    return true;
  }
  // `x === undefined` and the like are fine.
  const isNumeric = (side: TSESTree.Node): boolean =>
    mayBeInterval(operands, side) ||
    operands.mayBeFloat(side) ||
    operands.mayBeKind(side, ts.TypeFlags.NumberLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (!isNumeric(left) || !isNumeric(right)) return false;
  operands.report({ node, messageId: "intervalEquality", data: { operator } });
  return true;
}
