// Floats that stand where JavaScript asks for true or false.
import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { isFloat, mayLieIn } from "../floats.js";
import type { Rewrite } from "../reporter.js";
import { argumentText, isGlobal, methodOf } from "../syntax.js";
import type { Operands } from "./operands.js";

type Node = TSESTree.Node;

const TAKE_A_PREDICATE = /^(filter|some|every|find(Last)?(Index)?)$/;

/** What binds at least as tightly as `===`, among the expressions that can be Floats or hold a `!`. */
const TIGHT = /^(Identifier|(Member|Call|Chain|Await|Unary|Binary|TSAs|TSSatisfies)Expression)$/;

/** A constraint that rules out zero and NaN makes a Float truthy in every precision. */
function mayBeFalsy({ checker }: Operands, type: ts.Type): boolean {
  return mayLieIn(checker, type, "0") || mayLieIn(checker, type, "NaN");
}

/** Whether nothing but the truth of `node` is used, so that a boolean may replace it. */
function isCondition(operands: Operands, node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.LogicalExpression:
      return (
        parent.operator !== "??" && (isCondition(operands, parent) || parent.parent.type === "ExpressionStatement")
      );
    case AST_NODE_TYPES.SwitchCase:
      return false;
    case AST_NODE_TYPES.UnaryExpression:
      return parent.operator === "!";
    case AST_NODE_TYPES.CallExpression:
      return parent.arguments[0] === node && isGlobal(operands.sourceCode, parent.callee, "Boolean");
    default:
      return parent !== undefined && "test" in parent && parent.test === node;
  }
}

function rewritesOf(operands: Operands, node: Node): Rewrite[] {
  const { sourceCode } = operands;
  const { parent } = node;
  const negation = parent?.type === AST_NODE_TYPES.UnaryExpression ? parent : undefined;
  const range = (negation ?? node).range;
  const text = argumentText(sourceCode, node);
  const isPresent = operands.isFloat(node) && !operands.mayBeMissing(node);
  const rewrites: Rewrite[] = [];

  const mayBeNaN = operands.mayLieIn(node, "NaN");
  if (mayBeNaN) {
    // This is false for both zeros and for NaN, as a number is, and it evaluates the operand once.
    const write: Rewrite["write"] = (use) =>
      `${negation ? "!" : ""}${use("gt")}(${use("abs")}(${text}), ${use("ZERO")})`;
    rewrites.push({ range, isSafe: isPresent, write });
  }
  rewrites.push({
    range,
    isSafe: isPresent && !mayBeNaN,
    write: (use) => `${negation ? "" : "!"}${use("isZero")}(${text})`,
  });

  const isOptional = isFloat(operands.checker, operands.typeOf(node).getNonNullableType()) && !isPresent;
  if (isOptional) {
    const mayBeNull = operands.hidesNull || operands.mayBeKind(node, ts.TypeFlags.Null);
    const operand = TIGHT.test(node.type) ? text : `(${sourceCode.getText(node)})`;
    const test = `${operand} ${negation ? "=" : "!"}${mayBeNull ? "= null" : "== undefined"}`;
    const isNested = negation !== undefined && /^(Unary|Binary|Await|TS)/.test(negation.parent.type);
    rewrites.push({ range, isSafe: false, write: () => (isNested ? `(${test})` : test) });
  }
  return rewrites;
}

/** Checks an expression whose truth decides something. */
export function checkTruth(operands: Operands, node: Node | null | undefined): void {
  if (!node) return;
  // The left side has a check of its own, wherever the expression stands.
  if (node.type === AST_NODE_TYPES.LogicalExpression && node.operator !== "??") return checkTruth(operands, node.right);

  const type = operands.typeOf(node);
  if (!mayBeFalsy(operands, type)) return;
  const rewrites = isCondition(operands, node) ? rewritesOf(operands, node) : [];
  operands.report({ node, messageId: "truthiness", rewrites }, [type]);
}

/** `Boolean(x)`, `xs.filter(Boolean)` and `xs.some((x) => x)`. */
export function checkTruthCall(operands: Operands, node: TSESTree.CallExpression): void {
  const { sourceCode, checker } = operands;
  const [first] = node.arguments;
  if (first === undefined) return;
  if (isGlobal(sourceCode, node.callee, "Boolean")) return checkTruth(operands, first);

  const method = methodOf(node);
  const element = method && TAKE_A_PREDICATE.test(method.name) && operands.elementOf(method.object);
  if (!element) return;
  const results = isGlobal(sourceCode, first, "Boolean")
    ? [element]
    : operands
        .typeOf(first)
        .getCallSignatures()
        .map((signature) => checker.getReturnTypeOfSignature(signature));
  if (results.some((type) => mayBeFalsy(operands, type))) operands.report({ node: first, messageId: "truthiness" });
}
