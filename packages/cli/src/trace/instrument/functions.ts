// Functions and classes. A function finds its arguments' shadows in the record of its call, and leaves its result's there.
import type { AnyNode } from "acorn";
import { noting } from "./literals.js";
import { privateKey } from "./members.js";
import { pattern, setShadow } from "./patterns.js";
import { arrowAfter, type FunctionNode, nameOf, type NodeOf, tokenAfterStatic } from "./syntax.js";
import { NOTHING, quote, type Rules, runtime, sequence, type Unit } from "./unit.js";

/** Where the directives of a body end. Nothing may be put before them. */
export function afterDirectives(statements: readonly AnyNode[], start: number): number {
  return (
    statements.findLast((node) => node.type === "ExpressionStatement" && node.directive !== undefined)?.end ?? start
  );
}

/** Leaves the value of `node` in the record of the call, and has that value. */
function giving(unit: Unit, node: AnyNode): string {
  const { code, shadow = NOTHING } = unit.trace(node);
  return runtime("give", code, shadow, unit.call);
}

/** The code of the parameters, and the steps that find their shadows in the record `call`. */
function parameters(unit: Unit, node: FunctionNode, call: string): { codes: Map<AnyNode, string>; steps: string[] } {
  const codes = new Map<AnyNode, string>();
  const steps = node.params.flatMap((parameter, index) => {
    const { code, bind } = pattern(unit, parameter, "parameters");
    codes.set(parameter, code);
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (target.type === "Identifier") {
      return setShadow(unit, target, runtime("argument", unit.site(target), call, `${index}`, unit.verbatim(target)));
    }
    if (target.type !== "RestElement") return bind([`${call}.args`, `${index}`]);
    const rest = target.argument;
    return rest.type === "Identifier"
      ? [runtime("restArguments", unit.site(rest), call, `${index}`, unit.verbatim(rest))]
      : [];
  });
  if (unit.variables.usesArguments(node)) steps.push(runtime("restArguments", unit.site(node), call, "0", "arguments"));
  return { codes, steps };
}

/** `textStart` is where the text that `toString` gives starts: for a method, before its node. */
function rewriteFunction(unit: Unit, node: FunctionNode, textStart = node.start): string {
  const { body } = node;
  const isBlock = body.type === "BlockStatement";
  const headEnd = isBlock
    ? afterDirectives(body.body, body.start + "{".length)
    : arrowAfter(unit.code, node.params.at(-1)?.end ?? node.start) + "=>".length;

  let head = "";
  const start = runtime(node.async && !node.generator ? "enterAsync" : "enter");
  const { declaration, body: statements } = unit.inFunction(start, node.async, () => {
    // A generator's body starts in a later call than the one that made it.
    const call = node.generator ? unit.temporary() : unit.call;
    const { codes, steps } = parameters(unit, node, call);
    if (node.generator) steps.unshift(`${call} = ${runtime("creation")}`);
    head = unit.copy(node, (child) => codes.get(child) ?? unit.verbatim(child), node.start, headEnd);

    const rest = isBlock ? unit.copy(body, undefined, headEnd, body.end - "}".length) : `return ${giving(unit, body)};`;
    unit.hoist(unit.variables.companionsIn(node));
    return steps.map((step) => `${step}; `).join("") + rest;
  });
  // In a cycle of imports, a declared function may be called before its module has started.
  const load = node.type === "FunctionDeclaration" ? `${unit.prefix}sites ??= ${unit.prefix}load(); ` : "";
  return `${head}${isBlock ? "; " : " { "}${load}${declaration} ${statements}${unit.closing(textStart, node.end)}`;
}

function method(unit: Unit, node: NodeOf<"MethodDefinition" | "Property">): string {
  const isMethod = node.type === "MethodDefinition" || node.method || node.kind !== "init";
  if (!isMethod) return unit.copy(node);
  const textStart = "static" in node && node.static ? tokenAfterStatic(unit.code, node.start) : node.start;
  return unit.copy(node, (child) =>
    child === node.value ? rewriteFunction(unit, child as FunctionNode, textStart) : unit.plain(child),
  );
}

function field(unit: Unit, node: NodeOf<"PropertyDefinition">): string {
  const { key, value, computed } = node;
  const name = key.type === "PrivateIdentifier" ? privateKey(unit, key.name) : quote(computed ? "" : nameOf(key));
  const keep = (shadow: string, held: string): string | false =>
    !computed && shadow !== NOTHING && runtime("put", unit.site(node), "this", name, held, shadow);
  const rewrite = (child: AnyNode): string =>
    child === value ? unit.detached(child, () => noting(unit, child, keep)) : unit.plain(child);
  return `${unit.copy(node, rewrite)};`;
}

function rewriteClass(unit: Unit, node: NodeOf<"ClassDeclaration" | "ClassExpression">): string {
  const head = unit.copy(node, undefined, node.start, node.body.start);
  unit.classes.push(node.body);
  const members = unit.copy(node.body, undefined, node.body.start, node.end - "}".length);
  unit.classes.pop();
  return head + members + unit.closing(node.start, node.end);
}

export const FUNCTION_RULES: Rules = {
  FunctionDeclaration: (unit, node) => unit.marks.atStatement(node.start) + rewriteFunction(unit, node),
  FunctionExpression: (unit, node) => rewriteFunction(unit, node),
  ArrowFunctionExpression: (unit, node) => rewriteFunction(unit, node),
  MethodDefinition: method,
  Property: method,
  PropertyDefinition: field,
  ClassDeclaration: rewriteClass,
  ClassExpression: rewriteClass,

  StaticBlock(unit, node) {
    const { declaration, body } = unit.inFunction(runtime("running"), false, () => {
      const statements = node.body.map((statement) => unit.plain(statement)).join(" ");
      unit.hoist(unit.variables.companionsIn(node));
      return statements;
    });
    return `static { ${declaration} ${body} }`;
  },

  ReturnStatement: (unit, { argument, start }) =>
    `${unit.marks.atStatement(start)}return${argument ? ` ${giving(unit, argument)}` : ""};`,

  AwaitExpression(unit, node) {
    const [awaited, value] = [unit.hold(node.argument), unit.temporary()];
    const shadow = runtime("awaited", unit.site(node), unit.call, awaited.value, awaited.shadow, value);
    return unit.result([awaited.steps, `${value} = ${unit.marks.at(node.start)}await ${awaited.value}`], value, shadow);
  },

  YieldExpression(unit, node) {
    const { argument, delegate } = node;
    let yielded = "";
    if (argument && !unit.isInAsyncFunction) {
      yielded = delegate ? runtime("delegate", unit.site(argument), unit.plain(argument)) : giving(unit, argument);
    } else if (argument) {
      const offer = (shadow: string, value: string): string => runtime("offer", value, shadow);
      yielded = delegate ? runtime("starting", unit.plain(argument)) : noting(unit, argument, offer);
    }
    const value = unit.temporary();
    const steps = [
      `${value} = ${sequence(`yield${delegate ? "*" : ""} ${yielded}`)}`,
      `${unit.call} = ${runtime("enter")}`,
    ];
    return unit.result(steps, value, runtime("argument", unit.site(node), unit.call, "0", value));
  },
};
