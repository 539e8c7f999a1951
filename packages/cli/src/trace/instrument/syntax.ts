// Questions about a syntax tree.
import type { AnyNode } from "acorn";

export type NodeOf<Type extends AnyNode["type"]> = Extract<AnyNode, { type: Type }>;

export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === "string";

/** In the order of the source. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start);
}

/** Such an expression takes its name from where it is put, so nothing may come between the two. */
export function isAnonymous(node: AnyNode): boolean {
  if (node.type === "ArrowFunctionExpression") return true;
  return (node.type === "FunctionExpression" || node.type === "ClassExpression") && !node.id;
}

/** The name of a property that is not computed. */
export function nameOf(key: AnyNode): string {
  return key.type === "Literal" ? String(key.value) : (key as NodeOf<"Identifier">).name;
}

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;

function skipper(tokens: string): (code: string, offset: number) => number {
  const pattern = new RegExp(String.raw`(?:\s|${COMMENT}|${tokens})*`, "y");
  return (code, offset) => {
    pattern.lastIndex = offset;
    pattern.test(code);
    return pattern.lastIndex;
  };
}

/** Where the next token starts, past the parentheses that close an operand. */
export const tokenAfter = skipper(String.raw`\)`);

/** Where `=>` starts, from the start of an arrow function or the end of its last parameter. */
export const arrowAfter = skipper("[(),]|async");

/** Where the token after a `static` starts. */
export const tokenAfterStatic = (code: string, offset: number): number => tokenAfter(code, offset + "static".length);
