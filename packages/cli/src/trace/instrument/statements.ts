// Statements, and the scopes that they open.
import type { AnyNode } from "acorn";
import { noting } from "./literals.js";
import { pattern } from "./patterns.js";
import { childrenOf, type NodeOf } from "./syntax.js";
import { NOTHING, type Rules, runtime, type Unit } from "./unit.js";

/** What comes after may now start with a parenthesis, so no semicolon is left for the engine to insert. */
export function terminated(unit: Unit, node: AnyNode, code = unit.copy(node)): string {
  return unit.marks.atStatement(node.start) + code + (unit.code[node.end - 1] === ";" ? "" : ";");
}

function declarations(unit: Unit, scope: AnyNode): string {
  const companions = unit.variables.companionsIn(scope);
  return companions.length === 0 ? "" : `let ${companions.join(", ")}; `;
}

/** The body of a loop or of a `catch`, after the steps that find the shadows of what its head has bound. */
function bodyAfter(
  unit: Unit,
  scope: NodeOf<"ForOfStatement" | "ForInStatement" | "CatchClause">,
  steps: string[],
): string {
  const body = unit.plain(scope.body);
  return `{ ${declarations(unit, scope)}${steps.map((step) => `${step}; `).join("")}${body} }`;
}

function forStatement(unit: Unit, node: NodeOf<"ForStatement">): string {
  const { init } = node;
  if (init?.type !== "VariableDeclaration") return unit.copy(node);

  const declarators = init.declarations.map((declarator) => unit.plain(declarator));
  const rest = unit.copy(node, undefined, init.end);
  const companions = unit.variables.companionsIn(node);
  // Each turn of the loop gets a copy of what `let` declares, which a closure may keep.
  if (init.kind === "let") declarators.unshift(...companions);
  else unit.hoist(companions);
  return `for (${init.kind} ${declarators.join(", ")}${rest}`;
}

function forOf(unit: Unit, node: NodeOf<"ForOfStatement">): string {
  const { left, right } = node;
  const cursor = unit.temporary();
  const isDeclared = left.type === "VariableDeclaration";
  const { code, bind } = pattern(unit, isDeclared ? left.declarations[0].id : left, "body");
  const target = isDeclared ? `${left.kind} ${code}` : left.type === "Identifier" ? `(${code})` : code;

  const source = unit.plain(right);
  const open = node.await ? runtime("loopAsync", source) : runtime("loop", unit.site(right), source);
  const steps = [`${cursor}.advance(${unit.call})`, ...bind([`${cursor}.holder`, `${cursor}.key`])];
  return `for ${node.await ? "await " : ""}(${target} of (${cursor} = ${open}).source) ${bodyAfter(unit, node, steps)}`;
}

function forIn(unit: Unit, node: NodeOf<"ForInStatement">): string {
  const rewrite = (child: AnyNode): string => {
    if (child === node.left) return unit.verbatim(child);
    return child === node.body ? bodyAfter(unit, node, []) : unit.plain(child);
  };
  return unit.copy(node, rewrite);
}

function assignedIn(node: AnyNode): NodeOf<"Identifier">[] {
  const target = node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
  return [...(target && target.type === "Identifier" ? [target] : []), ...childrenOf(node).flatMap(assignedIn)];
}

/** Inside `with`, even a temporary would be looked up on the program's object. So the body runs as it was written. */
function withStatement(unit: Unit, node: NodeOf<"WithStatement">): string {
  const doubts = assignedIn(node.body)
    .map((identifier) => unit.variables.bindingOf(identifier))
    .map((binding) => (binding.kind === "companion" ? `${binding.name} = ${runtime("doubt", unit.site(node))}; ` : ""));
  return `{ ${doubts.join("")}${unit.copy(node, (child) => (child === node.body ? unit.verbatim(child) : unit.plain(child)))} }`;
}

const terminatedCopy = (unit: Unit, node: AnyNode): string => terminated(unit, node);

export const STATEMENT_RULES: Rules = {
  ExpressionStatement: terminatedCopy,
  VariableDeclaration: terminatedCopy,
  BreakStatement: terminatedCopy,
  ContinueStatement: terminatedCopy,
  DebuggerStatement: terminatedCopy,
  DoWhileStatement: terminatedCopy,
  IfStatement: (unit, node) => unit.marks.atStatement(node.start) + unit.copy(node),
  ForStatement: forStatement,
  ForOfStatement: forOf,
  ForInStatement: forIn,
  WithStatement: withStatement,

  BlockStatement(unit, node) {
    const statements = unit.copy(node, undefined, node.start + "{".length);
    return `{ ${declarations(unit, node)}${statements}`;
  },

  SwitchStatement(unit, node) {
    const code = unit.copy(node);
    unit.hoist(unit.variables.companionsIn(node));
    return code;
  },

  ThrowStatement(unit, { argument, start }) {
    const thrown = noting(unit, argument, (shadow, value) => runtime("offer", value, shadow));
    return `${unit.marks.atStatement(start)}throw ${thrown};`;
  },

  CatchClause(unit, node) {
    const caught = node.param ? pattern(unit, node.param, "body") : undefined;
    const steps = [runtime("resume", unit.call), ...(caught?.bind([NOTHING, NOTHING]) ?? [])];
    return `catch ${caught ? `(${caught.code}) ` : ""}${bodyAfter(unit, node, steps)}`;
  },
};
