// How a fix names a module's exports, and imports those that the file lacks.
import { AST_NODE_TYPES, AST_TOKEN_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { freeName, importsOf, scriptsOf, variableAt } from "./syntax.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** An instruction to a tool about the next statement. */
const ABOUT_NEXT = /-next-line|@ts-(expect-error|ignore)|(prettier|biome)-ignore(?!-)|ignore next|[@#]__[A-Z_]+__/;

/** The tags that describe a declaration. Tools keep coining pragmas, so any other tag counts as one. */
const DESCRIBING_TAG =
  /^@(param|returns?|yields|throws|type|typedef|template|typeParam|satisfies|callback|prop|property|this|enum|const|constant|class|constructor|extends|implements|function|async|example|see|since|remarks|summary|description|todo|deprecated|internal|public|private|readonly)$/;

/** Whether a comment is about the statement below it, and must stay there. A pragma must stay above the imports. */
function isAttached({ type, value }: TSESTree.Comment): boolean {
  if (ABOUT_NEXT.test(value)) return true;
  const tags = value.match(/(?<=[\s*])@[\w-]+/g) ?? [];
  return type === AST_TOKEN_TYPES.Block && value.startsWith("*") && tags.every((tag) => DESCRIBING_TAG.test(tag));
}

/** Whether `node` is in the statements that take new imports. Those of a second script are hidden from them. */
function isInFirstScript(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  const [statements] = scriptsOf(sourceCode);
  return statements?.[0].range[0] <= node.range[0] && node.range[1] <= statements[statements.length - 1].range[1];
}

function valueImports(sourceCode: SourceCode, specifier: string): TSESTree.ImportClause[] {
  return importsOf(sourceCode)
    .filter(({ source, importKind }) => source.value === specifier && importKind !== "type")
    .flatMap(({ specifiers }) => specifiers);
}

/** How `node` can name an export through an import that the file has already. */
export function importedAs(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  specifier: string,
  name: string,
): string | undefined {
  const visible = valueImports(sourceCode, specifier)
    .filter((clause) => variableAt(sourceCode, node, clause.local.name)?.defs[0]?.node === clause)
    .filter((clause) => isInFirstScript(sourceCode, clause) || !isInFirstScript(sourceCode, node));
  const named = visible.find(
    (clause) =>
      clause.type === AST_NODE_TYPES.ImportSpecifier &&
      clause.importKind !== "type" &&
      sourceCode.getText(clause.imported) === name,
  );
  const namespace = visible.find(({ type }) => type === AST_NODE_TYPES.ImportNamespaceSpecifier);
  return named?.local.name ?? (namespace && `${namespace.local.name}.${name}`);
}

/** The name for a new import: the export's own, or one such as `floatAbs` if that is taken. */
export function localName(sourceCode: SourceCode, name: string, prefix: string): string {
  const prefixed =
    name === name.toUpperCase() ? `${prefix.toUpperCase()}_${name}` : prefix + name[0].toUpperCase() + name.slice(1);
  return freeName(sourceCode, name, prefixed);
}

/** Whether an `import` would work in the file. ESLint takes any .js file for a module, so its text must tell. */
export function takesImports(sourceCode: SourceCode, filename: string): "surely" | "maybe" | "no" {
  const { ast, scopeManager } = sourceCode;
  const [statements] = scriptsOf(sourceCode);
  if (statements === undefined) return "no";
  if (statements.some(({ type }) => /^(Import|Export)/.test(type))) return "surely";

  const usesCommonJs = scopeManager?.scopes.some(({ references }) =>
    references.some(
      ({ identifier, resolved }) => /^(require|module|exports)$/.test(identifier.name) && !resolved?.defs.length,
    ),
  );
  if (ast.sourceType !== "module" || filename.endsWith(".cjs") || usesCommonJs) return "no";
  // Any other may be a classic script, whose declarations are globals.
  return /\.(mjs|mts|svelte|vue)$/.test(filename) ? "surely" : "maybe";
}

function insertStatement(sourceCode: SourceCode, fixer: TSESLint.RuleFixer, text: string): TSESLint.RuleFix {
  const newline = sourceCode.text.includes("\r\n") ? "\r\n" : "\n";
  const [statements] = scriptsOf(sourceCode);
  const other = statements.findIndex(
    (each) => each.type !== AST_NODE_TYPES.ImportDeclaration && !("directive" in each && each.directive),
  );
  const index = other < 0 ? statements.length : other;
  const lineStart = ({ loc }: TSESTree.Node | TSESTree.Comment): string =>
    newline + sourceCode.lines[loc.start.line - 1].replace(/\S.*/, "");

  if (index > 0) {
    const previous = statements[index - 1];
    const trailing = sourceCode
      .getCommentsAfter(previous)
      .findLast(({ loc }) => loc.start.line === previous.loc.end.line);
    const isLineShared = statements[index]?.loc.start.line === previous.loc.end.line;
    return fixer.insertTextAfter(trailing ?? previous, lineStart(previous) + text + (isLineShared ? newline : ""));
  }

  let top: TSESTree.Node | TSESTree.Comment = statements[0];
  for (const comment of sourceCode.getCommentsBefore(top).toReversed()) {
    if (comment.loc.end.line < top.loc.start.line - 1 || !isAttached(comment)) break;
    top = comment;
  }
  return fixer.insertTextBefore(top, text + lineStart(top));
}

/** Adds `clauses`, such as `eq` or `abs as floatAbs`, to the file's import of `specifier`, or to a new one. */
export function addImports(
  sourceCode: SourceCode,
  fixer: TSESLint.RuleFixer,
  specifier: string,
  clauses: readonly string[],
): TSESLint.RuleFix {
  const last = valueImports(sourceCode, specifier).findLast(
    (clause) => clause.type === AST_NODE_TYPES.ImportSpecifier && isInFirstScript(sourceCode, clause),
  );
  if (last) {
    const space = /\r?\n[ \t]*$/.exec(sourceCode.text.slice(last.parent.range[0], last.range[0]))?.[0] ?? " ";
    return fixer.insertTextAfter(last, clauses.map((clause) => `,${space}${clause}`).join(""));
  }

  const quote = sourceCode.ast.tokens.find(({ type }) => type === AST_TOKEN_TYPES.String)?.value[0] === "'" ? "'" : '"';
  return insertStatement(sourceCode, fixer, `import { ${clauses.join(", ")} } from ${quote}${specifier}${quote};`);
}
