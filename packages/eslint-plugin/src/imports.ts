// How a fix names a module's exports, and imports those that the file lacks.
import { AST_NODE_TYPES, AST_TOKEN_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { freeName, importsOf, variableAt } from "./syntax.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A comment that is about the statement below it, and must stay there. */
const ATTACHED = /^\*|-next-line|@ts-(expect-error|ignore)/;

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
  const visible = valueImports(sourceCode, specifier).filter(
    (clause) => variableAt(sourceCode, node, clause.local.name)?.defs[0]?.node === clause,
  );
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
export function canImport(sourceCode: SourceCode, filename: string): boolean {
  const { ast, scopeManager } = sourceCode;
  if (ast.body.some(({ type }) => /^(Import|Export)/.test(type))) return true;
  const usesCommonJs = scopeManager?.scopes.some(({ references }) =>
    references.some(
      ({ identifier, resolved }) => /^(require|module|exports)$/.test(identifier.name) && !resolved?.defs.length,
    ),
  );
  return ast.sourceType === "module" && !filename.endsWith(".cjs") && !usesCommonJs;
}

function insertStatement(sourceCode: SourceCode, fixer: TSESLint.RuleFixer, text: string): TSESLint.RuleFix {
  const newline = sourceCode.text.includes("\r\n") ? "\r\n" : "\n";
  const statements = sourceCode.ast.body;
  const index = statements.findIndex(
    (each) => each.type !== AST_NODE_TYPES.ImportDeclaration && !("directive" in each && each.directive),
  );

  if (index > 0) {
    const previous = statements[index - 1];
    const trailing = sourceCode
      .getCommentsAfter(previous)
      .findLast(({ loc }) => loc.start.line === previous.loc.end.line);
    const isLineShared = statements[index].loc.start.line === previous.loc.end.line;
    return fixer.insertTextAfter(trailing ?? previous, newline + text + (isLineShared ? newline : ""));
  }

  let top: TSESTree.Node | TSESTree.Comment = statements[0];
  for (const comment of sourceCode.getCommentsBefore(top).toReversed()) {
    if (comment.loc.end.line < top.loc.start.line - 1 || !ATTACHED.test(comment.value)) break;
    top = comment;
  }
  return fixer.insertTextBefore(top, text + newline);
}

/** Adds `clauses`, such as `eq` or `abs as floatAbs`, to the file's import of `specifier`, or to a new one. */
export function addImports(
  sourceCode: SourceCode,
  fixer: TSESLint.RuleFixer,
  specifier: string,
  clauses: readonly string[],
): TSESLint.RuleFix {
  const last = valueImports(sourceCode, specifier).findLast(({ type }) => type === AST_NODE_TYPES.ImportSpecifier);
  if (last) {
    const space = /\r?\n[ \t]*$/.exec(sourceCode.text.slice(last.parent.range[0], last.range[0]))?.[0] ?? " ";
    return fixer.insertTextAfter(last, clauses.map((clause) => `,${space}${clause}`).join(""));
  }

  const quote = sourceCode.ast.tokens.find(({ type }) => type === AST_TOKEN_TYPES.String)?.value[0] ?? '"';
  return insertStatement(sourceCode, fixer, `import { ${clauses.join(", ")} } from ${quote}${specifier}${quote};`);
}
