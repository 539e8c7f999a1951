// The engine takes a value apart by the pattern as it was written. Then the shadows are looked up along the same paths.
import type { AnyNode } from "acorn";
import { noting } from "./literals.js";
import { referenceTo } from "./members.js";
import { isAnonymous, nameOf, type NodeOf } from "./syntax.js";
import { NOTHING, quote, runtime, sequence, type Unit } from "./unit.js";

/** The code for an object and a key, under which the value of a pattern can be found; or else for that value. */
export type Path = readonly [holder: string, key: string] | readonly [value: string];

const valueAt = (path: Path): string => (path.length === 1 ? path[0] : runtime("part", ...path));

export interface Pattern {
  readonly code: string;
  /** The steps that set the shadows of all that the pattern has bound. */
  readonly bind: (path: Path) => string[];
}

/** Where a pattern stands. Parameters can use no temporaries. */
export type Setting = "body" | "parameters";

export function setShadow(unit: Unit, target: NodeOf<"Identifier">, shadow: string): string[] {
  const binding = unit.variables.bindingOf(target);
  return binding.kind === "companion" ? [`${binding.name} = ${shadow}`] : [];
}

function withDefault(unit: Unit, node: NodeOf<"AssignmentPattern">, setting: Setting): Pattern {
  const target = pattern(unit, node.left, setting);
  const offered = (): string => noting(unit, node.right, (shadow, value) => runtime("offer", value, shadow));
  const isConstant = node.right.type === "Literal" && !/[.e]/i.test(unit.verbatim(node.right));
  let value: string;
  if (isConstant) value = unit.verbatim(node.right);
  else value = setting === "parameters" || isAnonymous(node.right) ? unit.detached(node.right, offered) : offered();
  return { code: `${target.code} = ${value}`, bind: target.bind };
}

function arrayPattern(unit: Unit, { elements }: NodeOf<"ArrayPattern">, setting: Setting): Pattern {
  const parts = elements.map((element) => element && pattern(unit, element, setting));
  const isOpen = elements.at(-1)?.type === "RestElement";
  return {
    code: `[${parts.map((part) => part?.code ?? "").join(", ")}${isOpen || parts.length === 0 ? "" : ","}]`,
    bind: (path) => parts.flatMap((part, index) => part?.bind([valueAt(path), `${index}`]) ?? []),
  };
}

function objectPattern(unit: Unit, { properties }: NodeOf<"ObjectPattern">, setting: Setting): Pattern {
  const parts = properties.map((property) => {
    if (property.type === "RestElement") return { ...pattern(unit, property, setting), key: NOTHING };
    const { key, computed } = property;
    let [written, held] = [unit.verbatim(key), computed ? NOTHING : quote(nameOf(key))];
    if (computed && setting !== "parameters") {
      const { steps, value } = unit.hold(key, false);
      [written, held] = [steps, value];
    }
    const { code, bind } = pattern(unit, property.value, setting);
    return { code: `${computed ? `[(${written})]` : written}: ${code}`, bind, key: held };
  });
  return {
    code: `{ ${parts.map(({ code }) => code).join(", ")} }`,
    bind: (path) => parts.flatMap(({ bind, key }) => bind([valueAt(path), key])),
  };
}

function memberTarget(unit: Unit, node: NodeOf<"MemberExpression">): Pattern {
  if (node.object.type === "Super") return { code: unit.verbatim(node), bind: () => [] };
  const { steps, object, key } = referenceTo(unit, node);
  return {
    code: sequence(steps, object.value) + (node.computed ? `[${key}]` : `.${unit.verbatim(node.property)}`),
    bind: (path) => [runtime("pickInto", unit.site(node), ...path, object.value, key)],
  };
}

export function pattern(unit: Unit, node: AnyNode, setting: Setting): Pattern {
  const marked = ({ code, bind }: Pattern): Pattern => ({ code: unit.marks.at(node.start) + code, bind });
  switch (node.type) {
    case "Identifier": {
      const code = unit.verbatim(node);
      return marked({ code, bind: (path) => setShadow(unit, node, runtime("pick", unit.site(node), ...path, code)) });
    }
    case "RestElement":
      return {
        code: `...${pattern(unit, node.argument, setting).code}`,
        bind: (path) =>
          node.argument.type === "Identifier" ? [runtime("pickRest", ...path, unit.verbatim(node.argument))] : [],
      };
    case "AssignmentPattern":
      return withDefault(unit, node, setting);
    case "ArrayPattern":
      return marked(arrayPattern(unit, node, setting));
    case "ObjectPattern":
      return marked(objectPattern(unit, node, setting));
    case "MemberExpression":
      return memberTarget(unit, node);
    default:
      return { code: unit.verbatim(node), bind: () => [] };
  }
}

interface Destructuring {
  /** The two sides of the `=`. */
  readonly left: string;
  readonly right: string;
  /** What runs afterwards. */
  readonly steps: string[];
  /** The temporary that holds the source. */
  readonly value: string;
}

export function destructuring(unit: Unit, target: AnyNode, source: AnyNode): Destructuring {
  const { steps, value } = unit.hold(source, false);
  const box = unit.temporary();
  const { code, bind } = pattern(unit, target, "body");
  const [first] = target.type === "ObjectPattern" ? target.properties : [];
  const firstKey = first?.type === "Property" && !first.computed ? quote(nameOf(first.key)) : NOTHING;
  const unpack =
    target.type === "ArrayPattern"
      ? runtime("unpackList", unit.site(source), value)
      : runtime("unpackObject", unit.site(source), value, firstKey);
  const isEmpty = target.type === "ObjectPattern" && first === undefined;
  const right = sequence(steps, isEmpty ? value : `(${box} = ${unpack}).source`);
  return { left: code, right, value, steps: bind([`${box}.parts`]) };
}
