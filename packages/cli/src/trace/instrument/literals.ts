// Arrays, objects and templates. The shadows of the parts are gathered as those are evaluated.
import type { AnyNode } from "acorn";
import type { Use } from "../protocol.js";
import { isAnonymous, nameOf, type NodeOf } from "./syntax.js";
import { type Held, NOTHING, quote, type Rules, runtime, sequence, type Unit } from "./unit.js";

/** Evaluates `node`, then the step that `note` makes of its shadow and value, if it can have a shadow. */
export function noting(unit: Unit, node: AnyNode, note: (shadow: string, value: string) => string | false): string {
  if (isAnonymous(node)) return unit.plain(node);
  return unit.briefly(() => {
    const { code, shadow = NOTHING } = unit.trace(node);
    const value = unit.temporary();
    const step = note(shadow, value);
    return step ? sequence(`${value} = ${code}`, step, value) : code;
  });
}

/** Holds the elements as an array. Its `shadow` is the array of their shadows. */
export function holdList(unit: Unit, elements: readonly (AnyNode | null)[], use: Use): Held {
  const shadows = unit.temporary();
  // A spread moves the elements after it by a distance that only the run can tell, so these are added at the end.
  const hasSpread = elements.some((element) => element?.type === "SpreadElement");
  let hasShadows = hasSpread;

  const items = elements.map((element, index) => {
    if (element?.type === "SpreadElement") {
      const { argument } = element;
      return `...${runtime("spread", unit.site(argument), unit.plain(argument), quote(use), shadows)}`;
    }
    if (element === null) return "";
    const place = `${shadows}[${hasSpread ? `${shadows}.length` : index}]`;
    if (hasSpread && isAnonymous(element)) return sequence(`${place} = ${NOTHING}`, unit.plain(element));
    return noting(unit, element, (shadow) => {
      hasShadows ||= shadow !== NOTHING;
      return (hasSpread || shadow !== NOTHING) && `${place} = ${shadow}`;
    });
  });

  const value = unit.temporary();
  const list = `${value} = [${items.map((item) => `${item},`).join(" ")}]`;
  if (!hasShadows) return { steps: list, value, shadow: NOTHING };
  return { steps: `${shadows} = [${hasSpread ? "" : ",".repeat(elements.length)}], ${list}`, value, shadow: shadows };
}

function objectLiteral(unit: Unit, node: NodeOf<"ObjectExpression">): string {
  const store = unit.temporary();
  const hasSpread = node.properties.some(({ type }) => type === "SpreadElement");
  let hasShadows = hasSpread;

  function property(part: NodeOf<"Property">): string {
    const { key, value, computed, shorthand } = part;
    const name = computed ? "" : nameOf(key);
    if (part.method || part.kind !== "init" || isAnonymous(value)) return unit.plain(part);
    if (name === "__proto__") return unit.plain(part);

    const held = computed ? unit.hold(key, false) : undefined;
    const code = noting(unit, value, (shadow) => {
      // An exact value may replace one that a spread brought.
      if (shadow === NOTHING && !hasSpread) return false;
      hasShadows = true;
      return `${store} = ${runtime("note", store, held?.value ?? quote(name), shadow)}`;
    });
    if (held !== undefined) return `[(${held.steps})]: ${code}`;
    return `${shorthand ? quote(name) : unit.verbatim(key)}: ${code}`;
  }

  const parts = node.properties.map((part) =>
    part.type === "SpreadElement"
      ? `...${noting(unit, part.argument, (_, value) => `${store} = ${runtime("noteAll", store, value)}`)}`
      : unit.briefly(() => property(part as NodeOf<"Property">)),
  );
  const object = `{ ${parts.join(", ")} }`;
  return hasShadows ? sequence(`${store} = ${NOTHING}`, runtime("attach", object, store)) : `(${object})`;
}

export const LITERAL_RULES: Rules = {
  ArrayExpression(unit, node) {
    const { steps, value, shadow } = unit.inTable(node, () => holdList(unit, node.elements, "array"));
    return sequence(steps, shadow === NOTHING ? value : runtime("attachList", value, shadow));
  },

  ObjectExpression: objectLiteral,

  TemplateLiteral(unit, node) {
    if (node.expressions.length === 0) return unit.verbatim(node);
    // Each substitution is a site, so that it counts the runs of the template.
    return unit.copy(node, (child) =>
      child.type === "TemplateElement"
        ? unit.verbatim(child)
        : noting(unit, child, (shadow, value) => runtime("interpolate", unit.site(child), value, shadow)),
    );
  },
};
