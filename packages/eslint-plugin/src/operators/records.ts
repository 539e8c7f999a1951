// Operators on intervals and complex numbers, which are objects in every precision.
import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { alternatives, binadePackageOf } from "../types.js";
import type { Operands } from "./operands.js";

/** Each kind is known by the declaration of one field, which `Readonly`, `extends` and a spread all keep. */
const KINDS = [
  { field: "decoration", order: "intervalOrder", equality: "intervalEquality" },
  { field: "im", order: "complexOrder", equality: "complexEquality" },
] as const;

const EQUALITIES = ["===", "==", "!==", "!="];
const ORDERS: Partial<Record<string, string>> = {
  "<": "certainlyLt(a, b)",
  "<=": "certainlyLe(a, b)",
  ">": "certainlyLt(b, a)",
  ">=": "certainlyLe(b, a)",
};

function kindOf(operands: Operands, node: TSESTree.Node): (typeof KINDS)[number] | undefined {
  const { checker } = operands;
  const types = alternatives(checker, operands.typeOf(node)).map((type) => checker.getApparentType(type));
  return KINDS.find(({ field }) => types.some((type) => binadePackageOf(type.getProperty(field)?.declarations?.[0])));
}

/** Reports `node` if it compares an interval or a complex number, and tells whether it did. */
export function checkRecordComparison(operands: Operands, node: TSESTree.BinaryExpression): boolean {
  const { left, right, operator } = node;
  const instead = ORDERS[operator];
  if (instead === undefined && !EQUALITIES.includes(operator)) return false;
  const kind = kindOf(operands, left) ?? kindOf(operands, right);
  if (kind === undefined) return false;

  if (instead !== undefined) {
    operands.report({ node, messageId: kind.order, data: { operator, instead } });
    return true;
  }
  // `x === undefined` and the like are fine.
  const isNumeric = (side: TSESTree.Node): boolean =>
    kindOf(operands, side) !== undefined ||
    operands.mayBeFloat(side) ||
    operands.mayBeKind(side, ts.TypeFlags.NumberLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (!isNumeric(left) || !isNumeric(right)) return false;
  operands.report({ node, messageId: kind.equality, data: { operator } });
  return true;
}

/** Reports `node` if it is arithmetic on a complex number, which gives NaN or `"[object Object]"`. */
export function checkComplexArithmetic(
  operands: Operands,
  node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression | TSESTree.UnaryExpression,
): void {
  const { operator } = node;
  if (!/^([-+*/%]|\*\*)=?$/.test(operator)) return;
  const sides = "argument" in node ? [node.argument] : [node.left, node.right];
  if (sides.some((side) => kindOf(operands, side)?.field === "im")) {
    operands.report({ node, messageId: "complexArithmetic", data: { operator } });
  }
}
