// Comparisons, arithmetic and conversions.
import { AST_NODE_TYPES, ASTUtils, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { mayBeFloat } from "../floats.js";
import type { Rewrite } from "../reporter.js";
import { argumentText, isGlobal, methodOf } from "../syntax.js";
import type { Operands } from "./operands.js";

type Binary = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;
type Names = Partial<Record<string, string>>;

const EQUALITIES: Names = { "===": "eq", "==": "eq", "!==": "ne", "!=": "ne" };
const ORDERS: Names = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
const ARITHMETIC: Names = { "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem", "**": "pow" };
const BITWISE = ["&", "|", "^", "<<", ">>", ">>>"];
const CLASSIFIERS = ["isNaN", "isFinite", "isInteger"];

function checkComparison(operands: Operands, node: Binary): void {
  const { left, right, operator } = node;
  const [a, b] = [operands.typeOf(left), operands.typeOf(right)];

  const equality = EQUALITIES[operator];
  if (equality && operands.mayMeet(a, b)) {
    // Two missing values are identical, but not equal as Floats.
    const isSafe = !operands.mayBeMissing(left) || !operands.mayBeMissing(right);
    const rewrites = [operands.call(equality, [left, right], isSafe)];
    operands.report({ node, messageId: "equality", data: { operator, instead: equality }, rewrites }, [a, b]);
  }

  const order = ORDERS[operator];
  if (order && (operands.mayBeFloat(left) || operands.mayBeFloat(right))) {
    const rewrites = [operands.call(order, [left, right])];
    operands.report({ node, messageId: "order", data: { operator, instead: order }, rewrites }, [a, b]);
  }
}

function reportConcatenation(operands: Operands, node: TSESTree.Node): void {
  const isSafe = !operands.mayBeMissing(node);
  const text = argumentText(operands.sourceCode, node);
  // `+` prints -0 as "0", and `toString` does not. Adding zero drops that sign and changes nothing else.
  const withoutNegativeZero: Rewrite = {
    isSafe,
    write: (use) => `${use("toString")}(${use("add")}(${text}, ${use("ZERO")}))`,
  };
  const rewrites = operands.mayLieIn(node, "0")
    ? [withoutNegativeZero, operands.call("toString", [node], false)]
    : [operands.call("toString", [node], isSafe)];
  operands.report({ node, messageId: "concatenation", rewrites }, [operands.typeOf(node)]);
}

/** Most of this does not compile as TypeScript, but it does beside `any`, and in JavaScript. */
function checkArithmetic(operands: Operands, node: Binary): void {
  const isAssignment = node.type === AST_NODE_TYPES.AssignmentExpression;
  const operator = isAssignment ? node.operator.slice(0, -1) : node.operator;
  if (!ARITHMETIC[operator] && !BITWISE.includes(operator)) return;

  const floats = [node.left, node.right].filter((side) => operands.mayBeFloat(side));
  if (floats.length === 0) return;

  const other = floats[0] === node.left ? node.right : node.left;
  if (operator === "+" && operands.isString(other) && !(isAssignment && other === node.right)) {
    reportConcatenation(operands, floats[0]);
  } else {
    const instead = ARITHMETIC[operator] ?? "toInt";
    operands.report({ node, messageId: "arithmetic", data: { operator: node.operator, instead } });
  }
}

export function checkBinary(operands: Operands, node: Binary): void {
  checkComparison(operands, node);
  checkArithmetic(operands, node);
}

/** To the compiler `-x` is a `number`, so `neg(x)` is safe only where a Float may stand as well. */
function negations(operands: Operands, node: TSESTree.UnaryExpression): Rewrite[] {
  const expected = operands.services.getContextualType(node);
  const takesAnything = expected !== undefined && (expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
  const takesFloat = takesAnything || (expected !== undefined && mayBeFloat(operands.checker, expected));
  if (takesFloat) return [operands.call("neg", [node.argument])];

  const asNumber = operands.call("toNumber", [node.argument]);
  const takesNumber = expected !== undefined && (expected.flags & ts.TypeFlags.Number) !== 0;
  return [
    operands.call("neg", [node.argument], false),
    { isSafe: takesNumber, write: (use) => `-${asNumber.write(use)}` },
  ];
}

/** Whether `typeof x` is compared with one of the two answers that a Float can give. */
function asksIfNumber({ parent }: TSESTree.UnaryExpression): boolean {
  const sides = parent.type === AST_NODE_TYPES.BinaryExpression ? [parent.left, parent.right] : [];
  return sides.some((side) => /^(number|object)$/.test(ASTUtils.getStringIfConstant(side) ?? ""));
}

function reportConversion(operands: Operands, node: TSESTree.Node, operator: string, operand: TSESTree.Node): void {
  const rewrites = [operands.call("toNumber", [operand])];
  operands.report({ node, messageId: "conversion", data: { operator }, rewrites }, [operands.typeOf(operand)]);
}

export function checkUnary(operands: Operands, node: TSESTree.UnaryExpression | TSESTree.UpdateExpression): void {
  const { operator, argument } = node;
  if (!operands.mayBeFloat(argument)) return;

  if (node.type === AST_NODE_TYPES.UpdateExpression || operator === "~") {
    const instead = ARITHMETIC[operator[0]] ?? "toInt";
    operands.report({ node, messageId: "arithmetic", data: { operator, instead } });
  } else if (operator === "-") {
    const data = { operator, instead: "neg" };
    operands.report({ node, messageId: "arithmetic", data, rewrites: negations(operands, node) }, [
      operands.typeOf(argument),
    ]);
  } else if (operator === "+") {
    reportConversion(operands, node, operator, argument);
  } else if (operator === "typeof" && asksIfNumber(node) && !operands.mayBeKind(argument, ts.TypeFlags.NumberLike)) {
    operands.report({ node, messageId: "classification", data: { operator, instead: "isFloat" } });
  }
}

/** `Number(x)`, `xs.map(Number)`, `Number.isNaN(x)` and `Object.is(a, b)`, whose parameters take anything. */
export function checkGlobalCall(operands: Operands, node: TSESTree.CallExpression): void {
  const { sourceCode } = operands;
  const [first, second] = node.arguments;
  if (first === undefined || first.type === AST_NODE_TYPES.SpreadElement) return;
  const method = methodOf(node);
  const operator = sourceCode.getText(node.callee);

  if (isGlobal(sourceCode, node.callee, "Number") && operands.mayBeFloat(first)) {
    reportConversion(operands, node, operator, first);
  } else if (method?.name === "map" && isGlobal(sourceCode, first, "Number")) {
    const element = operands.elementOf(method.object);
    if (!element || !mayBeFloat(operands.checker, element)) return;
    const rewrites: Rewrite[] = [{ isSafe: true, write: (use) => use("toNumber") }];
    operands.report({ node: first, messageId: "conversion", data: { operator: "Number" }, rewrites }, [element]);
  } else if (method && CLASSIFIERS.includes(method.name) && isGlobal(sourceCode, method.object, "Number")) {
    if (!operands.mayBeFloat(first)) return;
    const rewrites = [operands.call(method.name, [first], !operands.mayBeMissing(first))];
    const data = { operator, instead: method.name };
    operands.report({ node, messageId: "classification", data, rewrites }, [operands.typeOf(first)]);
  } else if (method?.name === "is" && second && isGlobal(sourceCode, method.object, "Object")) {
    if (!operands.mayMeet(operands.typeOf(first), operands.typeOf(second))) return;
    operands.report({ node, messageId: "equality", data: { operator, instead: "totalCmp(a, b) === 0" } });
  }
}

export function checkSwitch(operands: Operands, { discriminant, cases }: TSESTree.SwitchStatement): void {
  const type = operands.typeOf(discriminant);
  if (cases.some(({ test }) => test && operands.mayMeet(type, operands.typeOf(test)))) {
    operands.report({ node: discriminant, messageId: "switch" });
  }
}
