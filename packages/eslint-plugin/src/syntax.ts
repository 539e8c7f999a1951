import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The variable that `name` means at `node`. */
export function variableAt(sourceCode: SourceCode, node: TSESTree.Node, name: string): TSESLint.Scope.Variable | null {
  return ASTUtils.findVariable(sourceCode.getScope(node), name);
}

/** Whether `node` is one of JavaScript's `names`, and no variable of the program hides it. */
export function isGlobal(sourceCode: SourceCode, node: TSESTree.Node, ...names: string[]): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier || !names.includes(node.name)) return false;
  return !variableAt(sourceCode, node, node.name)?.defs.length;
}

/** The text of `node`, fit to be an argument. */
export function argumentText(sourceCode: SourceCode, node: TSESTree.Node): string {
  const text = sourceCode.getText(node);
  return node.type === AST_NODE_TYPES.SequenceExpression ? `(${text})` : text;
}

/** The object and the name of the method that `call` calls. */
export function methodOf(call: TSESTree.CallExpression): { object: TSESTree.Expression; name: string } | undefined {
  if (call.callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  const name = ASTUtils.getPropertyName(call.callee);
  return name === null ? undefined : { object: call.callee.object, name };
}

/** The first of `names`, or else the last with a number, that the file neither declares nor uses. */
export function freeName(sourceCode: SourceCode, ...names: string[]): string {
  const scopes = sourceCode.scopeManager?.scopes ?? [];
  const isFree = (name: string): boolean =>
    scopes.every(
      ({ set, references }) =>
        !set.get(name)?.defs.length && references.every(({ identifier }) => identifier.name !== name),
    );

  let found = names.find(isFree);
  for (let number = 2; found === undefined; number++) found = [`${names.at(-1)}${number}`].find(isFree);
  return found;
}

export function importsOf({ ast }: SourceCode): TSESTree.ImportDeclaration[] {
  return ast.body.filter((statement) => statement.type === AST_NODE_TYPES.ImportDeclaration);
}
