// Arrays, Maps and Sets, which compare their elements themselves.
import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { mayBeFloat, mayLieIn } from "../floats.js";
import type { Rewrite } from "../reporter.js";
import { argumentText, freeName, isGlobal, methodOf, variableAt } from "../syntax.js";
import type { Operands } from "./operands.js";

type Call = TSESTree.CallExpression;

const SEARCHES = new Map([
  ["includes", "some"],
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);
const SORTS = ["sort", "toSorted"];
const KEYED = /^(Readonly|Weak)?(Map|Set)$/;
const TAKE_A_KEY = /^(get|set|has|add|delete|getOrInsert(Computed)?)$/;

/** Whether `node` has one value however often it is read, and keeps its narrowed type inside a callback. */
function isConstant({ sourceCode }: Operands, node: TSESTree.Node): boolean {
  if (
    node.type === AST_NODE_TYPES.MemberExpression &&
    !node.computed &&
    node.object.type === AST_NODE_TYPES.Identifier
  ) {
    return (
      variableAt(sourceCode, node, node.object.name)?.defs[0]?.node.type === AST_NODE_TYPES.ImportNamespaceSpecifier
    );
  }
  const variable = node.type === AST_NODE_TYPES.Identifier ? variableAt(sourceCode, node, node.name) : null;
  return variable !== null && variable.references.every((reference) => !reference.isWrite() || reference.init);
}

function searchRewrites(operands: Operands, call: Call, element: ts.Type, instead: string): Rewrite[] {
  const { sourceCode, checker } = operands;
  const {
    callee,
    arguments: [sought, start],
  } = call;
  if (start || callee.type !== AST_NODE_TYPES.MemberExpression || callee.computed) return [];
  const mayWait = sourceCode.getTokens(sought).some(({ value }) => value === "await" || value === "yield");
  const hasMethod = checker.getApparentType(operands.typeOf(callee.object).getNonNullableType()).getProperty(instead);
  if (mayWait || !hasMethod) return [];

  // `includes` finds NaN, which `eq` does not.
  const missesNaN = instead === "some" && operands.mayLieIn(sought, "NaN") && mayLieIn(checker, element, "NaN");
  const isSafe = !missesNaN && !operands.hidesNull && isConstant(operands, sought);
  const each = freeName(sourceCode, "each");
  const write: Rewrite["write"] = (use) =>
    `${instead}((${each}) => ${use("eq")}(${each}, ${argumentText(sourceCode, sought)}))`;
  return [{ range: [callee.property.range[0], call.range[1]], isSafe, write }];
}

function checkArrayCall(operands: Operands, node: Call, method: string, element: ts.Type): void {
  const { sourceCode, checker } = operands;
  const [first] = node.arguments;

  const instead = SEARCHES.get(method);
  if (instead && first && operands.mayMeet(element, operands.typeOf(first))) {
    const rewrites = searchRewrites(operands, node, element, instead);
    operands.report({ node, messageId: "search", data: { method, instead }, rewrites }, [
      element,
      operands.typeOf(first),
    ]);
  }

  if (SORTS.includes(method) && (!first || isGlobal(sourceCode, first, "undefined")) && mayBeFloat(checker, element)) {
    const beforeParenthesis = node.range[1] - ")".length;
    const range: TSESTree.Range = first?.range ?? [beforeParenthesis, beforeParenthesis];
    const rewrites: Rewrite[] = [{ range, isSafe: true, write: (use) => use("totalCmp") }];
    operands.report({ node, messageId: "sort", data: { method }, rewrites }, [element]);
  }
}

/** The name of the built-in Map or Set that declares `member` for `type`, which may be a subclass. */
function collectionOf({ checker, services }: Operands, type: ts.Type, member: string): string | undefined {
  const declaration = checker.getApparentType(type.getNonNullableType()).getProperty(member)?.declarations?.[0];
  if (!declaration || !services.program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return undefined;
  const name = (declaration.parent as ts.InterfaceDeclaration).name?.text;
  return KEYED.test(name) ? name.replace("Readonly", "") : undefined;
}

function reportKey(operands: Operands, node: TSESTree.Node, collection: string): void {
  operands.report({ node, messageId: collection.startsWith("Weak") ? "weakKey" : "key", data: { collection } });
}

/** Checks an expression that makes a Map or a Set, which may get its keys with no call of `set` or `add`. */
export function checkNewCollection(operands: Operands, node: TSESTree.NewExpression | Call): void {
  const { checker } = operands;
  const type = operands.typeOf(node);
  const collection = collectionOf(operands, type, "has");
  const has = collection && type.getProperty("has");
  const key = has && checker.getTypeOfSymbol(has).getCallSignatures()[0]?.getTypeParameterAtPosition(0);
  if (key && mayBeFloat(checker, key)) reportKey(operands, node, collection);
}

export function checkCollectionCall(operands: Operands, node: Call): void {
  const method = methodOf(node);
  if (!method) return;
  const { object, name } = method;
  const [first] = node.arguments;

  if (SEARCHES.has(name) || SORTS.includes(name)) {
    const element = operands.elementOf(object);
    if (element) checkArrayCall(operands, node, name, element);
  } else if (name === "groupBy" && isGlobal(operands.sourceCode, object, "Map")) {
    checkNewCollection(operands, node);
  } else if (first && TAKE_A_KEY.test(name) && operands.mayBeFloat(first)) {
    const collection = collectionOf(operands, operands.typeOf(object), name);
    if (collection) reportKey(operands, first, collection);
  }
}
