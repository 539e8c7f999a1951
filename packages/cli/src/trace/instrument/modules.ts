// A module can export no companions without the program seeing them, so it tells the runtime of them by name.
import type { AnyNode, Program } from "acorn";
import { afterDirectives } from "./functions.js";
import { noting } from "./literals.js";
import { terminated } from "./statements.js";
import { childrenOf, nameOf, type NodeOf } from "./syntax.js";
import { quote, type Rules, runtime, type Unit } from "./unit.js";

const defaultCompanion = (unit: Unit): string => `${unit.prefix}default`;

/** The variables that a declaration or a pattern declares. */
function declaredBy(node: AnyNode): NodeOf<"Identifier">[] {
  if (node.type === "Identifier") return [node];
  if (node.type === "VariableDeclarator") return declaredBy(node.id);
  if (node.type === "AssignmentPattern") return declaredBy(node.left);
  if (node.type === "Property") return declaredBy(node.value);
  return /Pattern|RestElement|VariableDeclaration/.test(node.type) ? childrenOf(node).flatMap(declaredBy) : [];
}

/** The steps that announce what a statement exports. */
function announcements(unit: Unit, node: AnyNode): string[] {
  const announce = (name: string, companion: string): string => runtime("exported", quote(name), `() => ${companion}`);
  const rename = (name: string, imported: string): string => runtime("renamed", quote(name), quote(imported));
  function exportAs(name: string, local: NodeOf<"Identifier">): string[] {
    const binding = unit.variables.bindingOf(local);
    if (binding.kind === "companion") return [announce(name, binding.name)];
    return binding.kind === "import" ? [rename(name, binding.name)] : [];
  }

  if (node.type === "ExportDefaultDeclaration") return [announce("default", defaultCompanion(unit))];
  if (node.type !== "ExportNamedDeclaration") return [];
  if (node.declaration) return declaredBy(node.declaration).flatMap((local) => exportAs(local.name, local));
  return node.specifiers.flatMap(({ exported, local }) =>
    node.source ? rename(nameOf(exported), nameOf(local)) : exportAs(nameOf(exported), local as NodeOf<"Identifier">),
  );
}

/** The whole file. It calls the function `load`, which the caller adds, for its sites. */
export function rewriteProgram(unit: Unit, program: Program): string {
  const hashbang = /^#!.*[\r\n]?/.exec(unit.code)?.[0] ?? "";
  const headEnd = afterDirectives(program.body, hashbang.length);
  const { declaration, body } = unit.inFunction(runtime("enter"), false, () => {
    const steps = program.body.flatMap((statement) => announcements(unit, statement));
    const statements = unit.copy(program, undefined, headEnd, unit.code.length);
    unit.hoist([...unit.variables.companionsIn(program), defaultCompanion(unit)]);
    return steps.map((step) => `${step}; `).join("") + statements;
  });
  const sites = `${unit.prefix}sites`;
  return `${unit.code.slice(0, headEnd)};var ${sites} = ${sites} ?? ${unit.prefix}load(); ${declaration} ${body}`;
}

const asWritten = (unit: Unit, node: AnyNode): string => terminated(unit, node, unit.verbatim(node));

export const MODULE_RULES: Rules = {
  ImportDeclaration: asWritten,
  ExportAllDeclaration: asWritten,
  ExportNamedDeclaration: (unit, node) => (node.declaration ? unit.copy(node) : asWritten(unit, node)),

  ExportDefaultDeclaration(unit, node) {
    if (node.declaration.type.endsWith("Declaration")) return unit.copy(node);
    const rewrite = (child: AnyNode): string =>
      noting(unit, child, (shadow) => `${defaultCompanion(unit)} = ${shadow}`);
    return terminated(unit, node, unit.copy(node, rewrite));
  },
};
