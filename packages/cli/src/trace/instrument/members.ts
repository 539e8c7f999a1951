// Reading variables and properties.
import type { AnyNode } from "acorn";
import { type NodeOf, tokenAfter } from "./syntax.js";
import { type Held, NOTHING, quote, type Rules, runtime, sequence, type Traced, type Unit } from "./unit.js";

/** A property whose object and key have been evaluated. */
export interface Reference {
  readonly steps: string;
  readonly object: Held;
  /** The key under which its shadow is kept. */
  readonly key: string;
  /** The code that reads it, or that stands left of an assignment. */
  readonly access: string;
}

/** Classes may use the same private name on one object, so the key says whose it is. */
export function privateKey(unit: Unit, name: string): string {
  const owner = unit.classes.findLast(({ body }) =>
    body.some((member) => "key" in member && member.key.type === "PrivateIdentifier" && member.key.name === name),
  );
  return quote(`#${name} ${owner?.start}`);
}

/** With `wantsObject`, the object's own shadow is held too: it may be a number whose method is called. */
export function referenceTo(unit: Unit, node: NodeOf<"MemberExpression">, wantsObject = false): Reference {
  const { property } = node;
  const isSuper = node.object.type === "Super";
  const object = isSuper ? { steps: "", value: "this", shadow: NOTHING } : unit.hold(node.object, wantsObject);
  const base = isSuper ? "super" : object.value;

  if (node.computed) {
    const key = unit.hold(property, false);
    const access = `${unit.marks.at(tokenAfter(unit.code, node.object.end))}${base}[${key.value}]`;
    return { steps: sequence(object.steps, key.steps), object, key: key.value, access };
  }
  const { name } = property as NodeOf<"Identifier" | "PrivateIdentifier">;
  const key = property.type === "PrivateIdentifier" ? privateKey(unit, name) : quote(name);
  return {
    steps: object.steps,
    object,
    key,
    access: `${unit.marks.at(property.start)}${base}.${unit.verbatim(property)}`,
  };
}

/** Reads a property into a temporary. */
export function read(unit: Unit, { object, key, access }: Reference): Held {
  const [value, shadow] = [unit.temporary(), unit.temporary()];
  return { steps: `${value} = ${access}, ${shadow} = ${runtime("get", object.value, key, value)}`, value, shadow };
}

/** Holds a callee, and what `this` will be in it. */
export function holdCallee(unit: Unit, node: AnyNode): Held & { readonly self?: Held } {
  const evaluated = unit.evaluated.get(node);
  if (evaluated !== undefined) return { ...evaluated, steps: "" };
  if (node.type !== "MemberExpression") return unit.hold(node, false);

  const { steps, object, access } = referenceTo(unit, node, true);
  const value = unit.temporary();
  return { steps: sequence(steps, `${value} = ${access}`), value, shadow: NOTHING, self: object };
}

/** The code of an expression that leaves its shadow, or none, in `unit.last`. */
export function leavingShadow(unit: Unit, node: AnyNode, write = () => unit.trace(node)): string {
  return unit.briefly(() => {
    const { code, shadow = NOTHING } = write();
    if (shadow === unit.last) return code;
    const value = unit.temporary();
    return unit.result([`${value} = (0, ${code})`], value, shadow).code;
  });
}

type Link = NodeOf<"MemberExpression" | "CallExpression">;

const startOf = (link: Link): AnyNode => (link.type === "CallExpression" ? link.callee : link.object);

/** The links of a chain that have a `?.`, from left to right. */
function optionalLinks(node: AnyNode): Link[] {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return [];
  return [...optionalLinks(startOf(node)), ...(node.optional ? [node] : [])];
}

function chain(unit: Unit, whole: AnyNode, [link, ...later]: Link[]): Traced {
  if (link === undefined) return unit.trace(whole);
  const start = link.type === "CallExpression" ? holdCallee(unit, link.callee) : unit.hold(link.object);
  unit.evaluated.set(startOf(link), start);
  const rest = leavingShadow(unit, whole, () => chain(unit, whole, later));
  return {
    code: sequence(start.steps, `${start.value} == null ? ${unit.last} = ${NOTHING} : ${rest}`),
    shadow: unit.last,
  };
}

export const MEMBER_RULES: Rules = {
  Identifier(unit, node, isWanted) {
    const code = unit.verbatim(node);
    if (!isWanted) return code;

    const binding = unit.variables.bindingOf(node);
    if (binding.kind === "companion") return { code, shadow: binding.name };
    if (binding.kind === "import")
      return { code, shadow: runtime("imported", unit.site(node), quote(binding.name), code) };
    if (binding.kind === "head") return { code, shadow: runtime("among", unit.call, code) };
    if (binding.kind === "none") return code;
    // A global may be a getter, which must run once.
    const value = unit.temporary();
    return unit.result([`${value} = ${code}`], value, runtime("getGlobal", quote(node.name), value));
  },

  MemberExpression(unit, node, isWanted) {
    const reference = referenceTo(unit, node);
    if (!isWanted) return sequence(reference.steps, reference.access);
    const value = unit.temporary();
    const shadow = runtime("get", reference.object.value, reference.key, value);
    return unit.result([reference.steps, `${value} = ${reference.access}`], value, shadow);
  },

  ChainExpression(unit, { expression }) {
    const links = optionalLinks(expression);
    // `(a?.b)?.()` passes `a` as `this`, through the parentheses.
    const hasChainedCallee = links.some(
      (link) => link.type === "CallExpression" && link.callee.type === "ChainExpression",
    );
    return hasChainedCallee ? unit.verbatim(expression) : chain(unit, expression, links);
  },
};
