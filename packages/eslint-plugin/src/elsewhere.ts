// Finds code that is sent as text to a page, a worker or a GPU, where the file's imports do not exist.
import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { methodOf } from "./syntax.js";

type SourceCode = Readonly<TSESLint.SourceCode>;
type Node = TSESTree.Node;

/** What takes the text of a function. A name that does not only turns a fix into a suggestion, so the net is wide. */
const SENDER =
  /^(\$*eval\w*|exec(ute\w*)?|addInitScript|waitForFunction|createKernel\w*|runOnUI|(use|create)(Web)?Worker(Fn)?|workerize|greenlet|ClientFunction|serialize|String)$/;

/** The directives that have a compiler lift a function out of its module. */
const LIFTING = /^(worklet|use gpu|kernel)$/;

function isLifted({ body }: TSESTree.FunctionLike): boolean {
  const statements = body?.type === AST_NODE_TYPES.BlockStatement ? body.body : [];
  return statements.some((each) => "directive" in each && LIFTING.test(each.directive ?? ""));
}

/** Whether the function that `node` is or holds may be turned into text, here or through a variable. */
function isSent(sourceCode: SourceCode, node: Node, seen: Set<Node>): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const isSentByName = (declaration: Node, id: Node | null): boolean =>
    sourceCode
      .getDeclaredVariables(declaration)
      .filter(({ identifiers }) => identifiers.some((each) => each === id))
      .some(({ references }) => references.some(({ identifier }) => isSent(sourceCode, identifier, seen)));

  if (node.type === AST_NODE_TYPES.FunctionDeclaration || node.type === AST_NODE_TYPES.ClassDeclaration) {
    return isSentByName(node, node.id);
  }
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.CallExpression: {
      const name = methodOf(parent)?.name ?? sourceCode.getText(parent.callee);
      return parent.callee !== node && SENDER.test(name);
    }
    case AST_NODE_TYPES.MemberExpression:
      return parent.object === node && ASTUtils.getPropertyName(parent) === "toString";
    case AST_NODE_TYPES.TemplateLiteral:
      return true;
    case AST_NODE_TYPES.BinaryExpression:
      return parent.operator === "+";
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.init === node && isSentByName(parent, parent.id);
    case AST_NODE_TYPES.Property:
    case AST_NODE_TYPES.ObjectExpression:
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.ConditionalExpression:
    case AST_NODE_TYPES.LogicalExpression:
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return isSent(sourceCode, parent, seen);
    default:
      return false;
  }
}

/** Whether `node` is in a function or class that may run outside its module, as the callback of `page.evaluate` does. */
export function mayRunElsewhere(sourceCode: SourceCode, node: Node): boolean {
  return sourceCode.getAncestors(node).some((ancestor) => {
    const isFunction = ASTUtils.isFunction(ancestor);
    if (isFunction && isLifted(ancestor)) return true;
    return (
      (isFunction || /^Class(Declaration|Expression)$/.test(ancestor.type)) && isSent(sourceCode, ancestor, new Set())
    );
  });
}
