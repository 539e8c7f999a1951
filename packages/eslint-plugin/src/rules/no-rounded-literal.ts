import { AST_NODE_TYPES, ASTUtils, ESLintUtils, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { mayBeFloat } from "../floats.js";
import { decimalText, isDouble } from "../literals.js";
import { type Problem, reportAll, SUGGESTION } from "../reporter.js";
import { isScript, methodOf } from "../syntax.js";
import { alternatives, binadePackageOf, requireServices, type Services } from "../types.js";

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.TaggedTemplateExpression;

const MESSAGES = {
  rounded:
    '{{text}} is rounded to a double first, so f128 and f256 keep the double\'s error, and the narrower precisions round twice. Write "{{text}}".',
  lossless:
    "{{text}} is rounded to a double first, so f64, f128 and f256 see no loss although there is one. Write it as a string.",
};

/** The literal with the signs in front of it. */
function withSigns(literal: Node): { node: Node; isNegative: boolean } {
  let [node, isNegative] = [literal, false];
  while (node.parent?.type === AST_NODE_TYPES.UnaryExpression && ["+", "-"].includes(node.parent.operator)) {
    if (node.parent.operator === "-") isNegative = !isNegative;
    node = node.parent;
  }
  return { node, isNegative };
}

/** The call that gets the value of `node`, alone, in an array, or as a part of a complex number. */
function receiverOf(node: Node): Call | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test === node ? undefined : receiverOf(parent);
    case AST_NODE_TYPES.LogicalExpression:
      return parent.right === node ? receiverOf(parent) : undefined;
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.TSAsExpression:
      return receiverOf(parent);
    case AST_NODE_TYPES.Property:
      return /^(re|im)$/.test(ASTUtils.getPropertyName(parent) ?? "") ? receiverOf(parent.parent) : undefined;
    case AST_NODE_TYPES.TemplateLiteral:
      return parent.parent.type === AST_NODE_TYPES.TaggedTemplateExpression ? parent.parent : undefined;
    case AST_NODE_TYPES.CallExpression:
      return parent.callee === node ? undefined : parent;
    default:
      return undefined;
  }
}

/** The `f` of `array.map(f)` or `Array.from(array, f)`. */
function mapperOf(array: TSESTree.ArrayExpression): Node | undefined {
  const call = array.parent.type === AST_NODE_TYPES.MemberExpression ? array.parent.parent : array.parent;
  if (call.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const method = methodOf(call);
  if (method?.name === "map" && method.object === array) return call.arguments[0];
  return method?.name === "from" && call.arguments[0] === array ? call.arguments[1] : undefined;
}

function isFloatLike(checker: ts.TypeChecker, type: ts.Type | undefined): boolean {
  return (
    type !== undefined &&
    mayBeFloat(checker, type) &&
    alternatives(checker, type).some(({ flags }) => flags & ts.TypeFlags.String)
  );
}

/** The function that converts `node`: the one that is called with it, or `from` in `[0.1, 0.2].map(from)`. */
function converterOf(services: Services, node: Node): { callee: Node; signature: ts.Signature } | undefined {
  const checker = services.program.getTypeChecker();

  const callee = node.parent?.type === AST_NODE_TYPES.ArrayExpression ? mapperOf(node.parent) : undefined;
  if (callee) {
    const [signature] = services.getTypeAtLocation(callee).getCallSignatures();
    const converts = signature?.parameters.length > 0 && isFloatLike(checker, signature.getTypeParameterAtPosition(0));
    return converts ? { callee, signature } : undefined;
  }

  const call = receiverOf(node);
  if (!call || !isFloatLike(checker, services.getContextualType(node as TSESTree.Expression))) return undefined;
  const signature = checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call));
  return signature && { callee: "callee" in call ? call.callee : call.tag, signature };
}

export const noRoundedLiteral = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: { description: "Disallow making a Float from a number literal that is not exactly a double" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: { ...MESSAGES, ...SUGGESTION },
  },
  create(context) {
    if (!isScript(context.sourceCode)) return {};
    const services = requireServices(context);
    const problems: Problem<keyof typeof MESSAGES>[] = [];

    return {
      Literal(literal) {
        if (typeof literal.value !== "number") return;
        const magnitude = decimalText(literal.raw);
        if (isDouble(magnitude)) return;

        const { node, isNegative } = withSigns(literal);
        const converter = converterOf(services, node);
        if (!converter) return;
        const { declaration } = converter.signature;
        const owner = binadePackageOf(declaration);
        // There a number means the double that it is, and most decimal strings are errors.
        if (owner === "@binade/exact") return;

        const text = (isNegative ? "-" : "") + magnitude;
        const declared =
          declaration &&
          (ts.getNameOfDeclaration(declaration) ?? ts.getNameOfDeclaration(declaration.parent as ts.Declaration));
        const isLossless = /Lossless\b/.test(`${declared?.getText()} ${context.sourceCode.getText(converter.callee)}`);
        // A lossless conversion refuses the string, and a user's own function may treat one in any way.
        const rewrites = [{ isSafe: owner !== undefined && !isLossless, write: () => `"${text}"` }];
        problems.push({ node, messageId: isLossless ? "lossless" : "rounded", data: { text }, rewrites });
      },
      "Program:exit": () => reportAll(context, problems),
    };
  },
});
