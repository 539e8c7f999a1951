import { AST_NODE_TYPES, ASTUtils, ESLintUtils, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { isExactPower } from "../exact-power.js";
import { mayBeFloat } from "../floats.js";
import { type Problem, reportAll, type Rewrite, SUGGESTION } from "../reporter.js";
import { argumentText, importsOf, isGlobal, isScript } from "../syntax.js";
import { alternatives, type Context, findServices, isKind } from "../types.js";

type Node = TSESTree.Node;
type Power = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;

/** The functions whose results ECMAScript leaves to the engine. */
const APPROXIMATED = [
  ...["sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
  ...["exp", "expm1", "log", "log1p", "log2", "log10", "pow", "cbrt", "hypot"],
];

const MESSAGES = {
  function: "The last bits of `Math.{{name}}` differ between engines, even in f64. Use `{{name}}` from {{specifier}}.",
  power:
    "On numbers, the last bits of `{{operator}}` differ between engines, even in f64. Use `pow` from {{specifier}}.",
};

const constantOf = ({ sourceCode }: Context, node: Node): unknown =>
  ASTUtils.getStaticValue(node, sourceCode.getScope(node))?.value;

/** Whether `operands` are two constants whose power needs no rounding, as in `2 ** 32`. */
function areExact(context: Context, operands: readonly Node[]): boolean {
  return operands.length === 2 && isExactPower(constantOf(context, operands[0]), constantOf(context, operands[1]));
}

/** What `node` holds, by its type, or else by its syntax. A Float is for `no-float-operators`. */
function kindOf(context: Context, node: Node): "number" | "other" | "unknown" {
  const services = findServices(context);
  if (services) {
    const checker = services.program.getTypeChecker();
    const type = services.getTypeAtLocation(node);
    const isAlways = (flags: ts.TypeFlags): boolean =>
      alternatives(checker, type).every((each) => isKind(checker, each, flags));
    if (isAlways(ts.TypeFlags.BigIntLike) || mayBeFloat(checker, type)) return "other";
    if (isAlways(ts.TypeFlags.NumberLike)) return "number";
  }

  if (node.type === AST_NODE_TYPES.CallExpression && isGlobal(context.sourceCode, node.callee, "BigInt"))
    return "other";
  const value = constantOf(context, node);
  if (typeof value === "bigint") return "other";
  return typeof value === "number" ? "number" : "unknown";
}

/** How many reads of a property it takes to evaluate `node`, or Infinity if that may do more than read. */
function countReads(node: Node): number {
  if (node.type === AST_NODE_TYPES.MemberExpression) {
    return 1 + countReads(node.object) + (node.computed ? countReads(node.property) : 0);
  }
  return /^(Identifier|ThisExpression|Super|Literal)$/.test(node.type) ? 0 : Infinity;
}

function powerRewrites({ sourceCode }: Context, node: Power, isNumber: boolean): Rewrite[] {
  const [base, exponent] = [argumentText(sourceCode, node.left), argumentText(sourceCode, node.right)];
  const call: Rewrite["write"] = (use) => `${use("pow")}(${base}, ${exponent})`;
  if (node.type === AST_NODE_TYPES.BinaryExpression) return [{ isSafe: isNumber, write: call }];

  // The target is written out twice. A property on the way to it may be a getter, which would then run twice.
  const reads = countReads(node.left);
  return reads === Infinity ? [] : [{ isSafe: isNumber && reads <= 1, write: (use) => `${base} = ${call(use)}` }];
}

export const noEngineMath = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow the functions of Math, and the powers of numbers, whose last bits differ between engines",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: { ...MESSAGES, ...SUGGESTION },
  },
  create(context) {
    const { sourceCode } = context;
    if (!isScript(sourceCode)) return {};
    const isFromGit = importsOf(sourceCode).some(({ source }) => source.value.startsWith("binade/"));
    const specifier = isFromGit ? "binade/math" : "@binade/math";
    const source = { specifier, prefix: "math" };
    const problems: Problem<keyof typeof MESSAGES>[] = [];

    function checkPower(node: Power): void {
      const kinds = [kindOf(context, node.left), kindOf(context, node.right)];
      if (kinds.includes("other") || areExact(context, [node.left, node.right])) return;
      // A call is no constant, which the member of an enum may have to be.
      const isInEnum = sourceCode.getAncestors(node).some(({ type }) => type === AST_NODE_TYPES.TSEnumMember);
      // A bigint beside a number throws, so one number settles it.
      const rewrites = isInEnum ? [] : powerRewrites(context, node, kinds.includes("number"));
      problems.push({ node, messageId: "power", data: { operator: node.operator, specifier }, source, rewrites });
    }

    function checkFunction(node: Node, name: string): void {
      const { parent } = node;
      const isReplaced = parent?.type === AST_NODE_TYPES.AssignmentExpression && parent.left === node;
      if (isReplaced || (parent?.type === AST_NODE_TYPES.UnaryExpression && parent.operator === "delete")) return;
      const isCalled = parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node;
      if (name === "pow" && isCalled && areExact(context, parent.arguments)) return;

      // Through a variable, the object may be another than `Math`.
      const isDirect =
        node.type === AST_NODE_TYPES.MemberExpression && /^(\w+\.)?Math$/.test(sourceCode.getText(node.object));
      const rewrites: Rewrite[] = isDirect ? [{ isSafe: true, write: (use) => use(name) }] : [];
      problems.push({ node, messageId: "function", data: { name, specifier }, source, rewrites });
    }

    return {
      'BinaryExpression[operator="**"], AssignmentExpression[operator="**="]': checkPower,
      "Program:exit"(program: TSESTree.Program) {
        const reads = Object.fromEntries(
          APPROXIMATED.map((name) => [name, { [ASTUtils.ReferenceTracker.READ]: name }]),
        );
        const tracker = new ASTUtils.ReferenceTracker(sourceCode.getScope(program));
        for (const { node, info } of tracker.iterateGlobalReferences<string>({ Math: reads }))
          checkFunction(node, info);
        reportAll(context, problems);
      },
    };
  },
});
