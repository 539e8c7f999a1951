// Turns what the rules find into reports, with fixes that bring their imports along.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { mayRunElsewhere } from "./elsewhere.js";
import { addImports, importedAs, localName, takesImports } from "./imports.js";
import type { Context } from "./types.js";

/** Where a fix finds its functions: on an object in scope, or in a module. `prefix` starts the name of one that clashes. */
export type Source = { readonly object: string } | { readonly specifier: string; readonly prefix: string };

/** Gives the text by which the file names one of the source's exports. */
export type Use = (name: string) => string;

export interface Rewrite {
  /** What it replaces, if that is not the reported node. */
  readonly range?: TSESTree.Range;
  readonly write: (use: Use) => string;
  /** A safe rewrite is the fix. Any other is a suggestion. */
  readonly isSafe: boolean;
}

export interface Problem<Message extends string> {
  readonly node: TSESTree.Node;
  readonly messageId: Message;
  readonly data?: Record<string, string>;
  readonly source?: Source | undefined;
  readonly rewrites?: readonly Rewrite[];
}

interface Edit {
  readonly range: TSESTree.Range;
  readonly text: string;
  readonly isSafe: boolean;
  /** What it needs from the module `specifier`, and the file lacks. */
  readonly clauses: readonly string[];
  readonly specifier: string;
}

export const SUGGESTION = { rewrite: "Write `{{text}}`." };

/**
 * Fixes that edit the imports overlap, so ESLint applies one of them in a pass, and it stops after ten passes. If a
 * file lacks more names than this, each fix therefore imports them all.
 */
const MAX_SEPARATE_IMPORTS = 3;

function toEdit(context: Context, { node, source }: Problem<string>, rewrite: Rewrite): Edit | undefined {
  const { sourceCode, filename } = context;
  const clauses = new Set<string>();
  let isPossible = true;
  let { isSafe } = rewrite;

  const text = rewrite.write((name) => {
    isSafe &&= !mayRunElsewhere(sourceCode, node);
    if (source === undefined) isPossible = false;
    if (source === undefined || "object" in source) return `${source?.object}.${name}`;
    const known = importedAs(sourceCode, node, source.specifier, name);
    if (known !== undefined) return known;

    const local = localName(sourceCode, name, source.prefix);
    clauses.add(local === name ? name : `${name} as ${local}`);
    const takes = takesImports(sourceCode, filename);
    isPossible &&= takes !== "no";
    isSafe &&= takes === "surely";
    return local;
  });

  const range = rewrite.range ?? node.range;
  const dropsComment = sourceCode
    .getAllComments()
    .some(
      ({ range: [start, end] }) =>
        start >= range[0] && end <= range[1] && !text.includes(sourceCode.text.slice(start, end)),
    );
  if (!isPossible || dropsComment) return undefined;

  const specifier = source && "specifier" in source ? source.specifier : "";
  return { range, text, isSafe, clauses: [...clauses], specifier };
}

function toFix({ sourceCode }: Context, { range, text, specifier, clauses }: Edit): TSESLint.ReportFixFunction {
  // `return-x` must not become `returnneg(x)`.
  const gap = /\w/.test(sourceCode.text.charAt(range[0] - 1)) && /^[\w$]/.test(text) ? " " : "";
  return (fixer) => [
    ...(clauses.length > 0 ? [addImports(sourceCode, fixer, specifier, clauses)] : []),
    fixer.replaceTextRange(range, gap + text),
  ];
}

/** Reports all of a rule's problems in one file. */
export function reportAll<Message extends string>(
  context: Context<Message | keyof typeof SUGGESTION>,
  problems: readonly Problem<Message>[],
): void {
  const edits = problems.map((problem) =>
    (problem.rewrites ?? []).flatMap((each) => toEdit(context, problem, each) ?? []),
  );
  const fixes = edits.map((options) => options.find(({ isSafe }) => isSafe));
  const lacking = fixes.flatMap((fix) => fix?.clauses.map((clause) => ({ specifier: fix.specifier, clause })) ?? []);

  function withSharedImports(fix: Edit): Edit {
    const shared = new Set(lacking.filter(({ specifier }) => specifier === fix.specifier).map(({ clause }) => clause));
    return fix.clauses.length > 0 && shared.size > MAX_SEPARATE_IMPORTS ? { ...fix, clauses: [...shared] } : fix;
  }

  problems.forEach(({ node, messageId, data = {} }, index) => {
    const fix = fixes[index];
    const suggest = edits[index]
      .filter((edit) => edit !== fix)
      .map((edit) => ({ messageId: "rewrite" as const, data: { text: edit.text }, fix: toFix(context, edit) }));
    context.report({ node, messageId, data, fix: fix ? toFix(context, withSharedImports(fix)) : null, suggest });
  });
}
