import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Whether the file is JavaScript or holds some. A config with no `files` also meets JSON, Markdown and CSS. */
export function isScript(sourceCode: SourceCode): boolean {
  return sourceCode.ast.type === AST_NODE_TYPES.Program && Boolean(sourceCode.scopeManager?.globalScope);
}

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
  // A Vue template sees the imports, but is in no scope.
  const markup = (sourceCode.ast as { templateBody?: { tokens: TSESTree.Token[] } }).templateBody?.tokens ?? [];
  const isFree = (name: string): boolean =>
    markup.every(({ value }) => value !== name) &&
    scopes.every(
      ({ set, references }) =>
        !set.get(name)?.defs.length && references.every(({ identifier }) => identifier.name !== name),
    );

  let found = names.find(isFree);
  for (let number = 2; found === undefined; number++) found = [`${names.at(-1)}${number}`].find(isFree);
  return found;
}

/** A `<script>` of a Svelte component. */
interface SvelteScript {
  readonly startTag: TSESTree.Node;
  readonly body: TSESTree.ProgramStatement[];
}

/** The lists of top-level statements, where the whole file sees what the first one imports. Svelte has up to two. */
export function scriptsOf(sourceCode: SourceCode): TSESTree.ProgramStatement[][] {
  const { body } = sourceCode.ast;
  if (!body.some(({ type }) => type.startsWith("Svelte"))) return [body];

  const scripts = body.filter(({ type }) => (type as string) === "SvelteScriptElement") as unknown as SvelteScript[];
  const rank = ({ startTag }: SvelteScript): number => (/\bmodule\b/.test(sourceCode.getText(startTag)) ? 0 : 1);
  return scripts
    .toSorted((a, b) => rank(a) - rank(b))
    .map((script) => script.body)
    .filter((statements) => statements.length > 0);
}

export function importsOf(sourceCode: SourceCode): TSESTree.ImportDeclaration[] {
  return scriptsOf(sourceCode)
    .flat()
    .filter((statement) => statement.type === AST_NODE_TYPES.ImportDeclaration);
}
