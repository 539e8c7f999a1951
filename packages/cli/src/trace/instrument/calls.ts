// A call is made from where it stood, so that stack traces and `this` are as they were. The runtime keeps a record of it.
import type { AnyNode } from "acorn";
import { RUNTIME } from "../protocol.js";
import { holdList, noting } from "./literals.js";
import { holdCallee } from "./members.js";
import { type NodeOf, tokenAfter } from "./syntax.js";
import { NOTHING, type Rules, runtime, type Traced, type Unit } from "./unit.js";

/** Where the engine says that a call is. */
function positionOf(unit: Unit, { callee }: NodeOf<"CallExpression">): number {
  if (callee.type === "MemberExpression" && !callee.computed) return callee.property.start;
  return callee.type === "Identifier" || callee.type === "Super" ? callee.start : tokenAfter(unit.code, callee.end);
}

/** Begins a call with `begin`, makes it with the code that `make` writes for its record, and ends it. */
function recorded(unit: Unit, steps: string[], begin: string, make: (record: string) => string): Traced {
  const [record, value] = [unit.temporary(), unit.temporary()];
  const all = [...steps, `${record} = ${begin}`, `${value} = ${make(record)}`];
  return unit.result(all, value, runtime("end", record, value, unit.call));
}

/** For a call that only works as it was written. Nothing is known of what it does. */
function unrecorded(unit: Unit, node: AnyNode, code: string): Traced {
  const value = unit.temporary();
  return unit.result([`${value} = ${code}`], value, runtime("unrecorded", unit.site(node), value, unit.call));
}

/** An expression that stays a reference, so that a call of it gets its `this`. */
export function asReference(unit: Unit, node: AnyNode): string {
  if (node.type === "ChainExpression") return unit.verbatim(node);
  return node.type === "MemberExpression" ? unit.copy(node) : unit.plain(node);
}

export const CALL_RULES: Rules = {
  CallExpression(unit, node) {
    const isDirectEval = node.callee.type === "Identifier" && node.callee.name === "eval" && !node.optional;
    if (isDirectEval || node.callee.type === "ChainExpression") {
      return unrecorded(
        unit,
        node,
        unit.copy(node, (child) => (child === node.callee ? asReference(unit, child) : unit.plain(child))),
      );
    }

    const mark = unit.marks.at(positionOf(unit, node));
    if (node.callee.type === "Super") {
      const args = holdList(unit, node.arguments, "arguments");
      const begin = runtime("beginSuper", unit.site(node), unit.call, args.value, args.shadow);
      return recorded(unit, [args.steps], begin, () => `${mark}super(...${args.value})`);
    }

    const { steps, value, self } = holdCallee(unit, node.callee);
    const args = holdList(unit, node.arguments, "arguments");
    const operands = [value, self?.value ?? NOTHING, args.value, args.shadow, self?.shadow ?? NOTHING];
    const begin = runtime("begin", unit.site(node), unit.call, ...operands);
    const make = (record: string): string =>
      `${mark}${RUNTIME}.apply(${record}.callee, ${record}.self, ${record}.args)`;
    return recorded(unit, [steps, args.steps], begin, make);
  },

  NewExpression(unit, node) {
    const callee = unit.hold(node.callee, false);
    const args = holdList(unit, node.arguments, "arguments");
    const begin = runtime("beginNew", unit.site(node), unit.call, callee.value, args.value, args.shadow);
    const make = (record: string): string =>
      unit.marks.at(node.start) + runtime("construct", `${record}.callee`, `${record}.args`);
    return recorded(unit, [callee.steps, args.steps], begin, make);
  },

  TaggedTemplateExpression(unit, node) {
    const offered = (part: AnyNode): string =>
      part.type === "TemplateElement"
        ? unit.verbatim(part)
        : noting(unit, part, (shadow, value) => runtime("offer", value, shadow));
    const code = unit.copy(node, (child) =>
      child === node.tag ? asReference(unit, child) : unit.copy(child, offered),
    );
    return unrecorded(unit, node, code);
  },
};
