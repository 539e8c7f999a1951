// Whatever writes a variable or a property writes its shadow too, or clears it.
import type { AnyNode } from "acorn";
import { noting } from "./literals.js";
import { read, referenceTo } from "./members.js";
import { operation } from "./operators.js";
import { destructuring, setShadow } from "./patterns.js";
import { isAnonymous, type NodeOf, tokenAfter } from "./syntax.js";
import { type Held, NOTHING, quote, type Rules, runtime, sequence, type Traced, type Unit } from "./unit.js";

/** A variable or a property. */
interface Target {
  readonly steps: string;
  /** The code that stands left of an assignment. */
  readonly access: string;
  read(): Held;
  /** The step that keeps the shadow of a value that is written. */
  keep(value: string, shadow: string): string;
}

function targetOf(unit: Unit, node: NodeOf<"Identifier" | "MemberExpression">, whole: AnyNode): Target {
  if (node.type === "MemberExpression") {
    const reference = referenceTo(unit, node);
    return {
      ...reference,
      read: () => read(unit, reference),
      keep: (value, shadow) => runtime("put", unit.site(whole), reference.object.value, reference.key, value, shadow),
    };
  }
  const isGlobal = unit.variables.bindingOf(node).kind === "global";
  return {
    steps: "",
    access: unit.plain(node),
    read: () => unit.hold(node),
    keep: (value, shadow) =>
      isGlobal
        ? runtime("putGlobal", unit.site(whole), quote(node.name), value, shadow)
        : setShadow(unit, node, shadow).join(),
  };
}

/** The shadow is kept first, so that a setter can find it. The engine reports a failure at `offset`. */
function write(unit: Unit, target: Target, { value, shadow }: Omit<Held, "steps">, offset: number): string[] {
  return [target.keep(value, shadow), `${target.access} ${unit.marks.at(offset)}= ${value}`];
}

/** Works out `old operator operand`, and writes it to the target. */
function update(
  unit: Unit,
  node: AnyNode,
  target: Target,
  operator: string,
  old: Held,
  operand: Held,
  offset: number,
): Held {
  const [value, shadow] = [unit.temporary(), unit.temporary()];
  const compute =
    node.type === "UpdateExpression"
      ? `${value} = ${old.value}, ${operator.repeat(2)}${value}`
      : `${value} = ${old.value} ${operator} ${operand.value}`;
  const steps = [
    old.steps,
    operand.steps,
    compute,
    `${shadow} = ${operation(unit.site(node), operator, old, operand, value)}`,
    ...write(unit, target, { value, shadow }, offset),
  ];
  return { steps: sequence(...steps), value, shadow };
}

function assignment(unit: Unit, node: NodeOf<"AssignmentExpression">): Traced | string {
  const { left, right } = node;
  if (left.type === "ArrayPattern" || left.type === "ObjectPattern") {
    const parts = destructuring(unit, left, right);
    return sequence(`${parts.left} = ${parts.right}`, ...parts.steps, parts.value);
  }
  if (isAnonymous(right)) {
    // The engine names the function after what stands on the left.
    return `(${unit.copy(node, (child) => (child.type === "MemberExpression" ? unit.copy(child) : unit.plain(child)))})`;
  }

  const target = targetOf(unit, left as NodeOf<"Identifier" | "MemberExpression">, node);
  const operator = node.operator.slice(0, -1);
  const offset = tokenAfter(unit.code, left.end);
  const old = operator === "" ? undefined : target.read();
  const operand = unit.hold(right);

  if (old === undefined) {
    return unit.result(
      [target.steps, operand.steps, ...write(unit, target, operand, offset)],
      operand.value,
      operand.shadow,
    );
  }
  if (/&&|\|\||\?\?/.test(operator)) {
    const written = unit.result(
      [operand.steps, ...write(unit, target, operand, offset)],
      operand.value,
      operand.shadow,
    );
    return {
      code: `(${unit.result([target.steps, old.steps], old.value, old.shadow).code} ${operator} ${written.code})`,
      shadow: unit.last,
    };
  }
  const { steps, value, shadow } = update(unit, node, target, operator, old, operand, offset);
  return unit.result([target.steps, steps], value, shadow);
}

function declarator(unit: Unit, node: NodeOf<"VariableDeclarator">): string {
  const { id, init } = node;
  if (!init) return unit.copy(node);
  if (id.type === "Identifier") {
    return `${unit.plain(id)} = ${noting(unit, init, (shadow) => setShadow(unit, id, shadow).join())}`;
  }
  const { left, right, steps } = destructuring(unit, id, init);
  // An empty pattern declares nothing, and lets steps run between two declarators.
  return `${left} = ${right}, {} = ${sequence(...steps, "0")}`;
}

export const ASSIGNMENT_RULES: Rules = {
  AssignmentExpression: assignment,
  VariableDeclarator: declarator,

  UpdateExpression(unit, node) {
    const target = targetOf(unit, node.argument as NodeOf<"Identifier" | "MemberExpression">, node);
    const { steps, value, shadow } = target.read();
    // `--` of a temporary turns it into a number or a bigint, just as the original would, and with the same calls.
    const numeric = unit.temporary();
    const old = { steps: `${steps}, ${numeric} = ${value}, ${numeric} = ${numeric}--`, value: numeric, shadow };
    const one = { steps: "", value: "1", shadow: NOTHING };
    const updated = update(unit, node, target, node.operator[0], old, one, node.start);
    const result = node.prefix ? updated : old;
    return unit.result([target.steps, updated.steps], result.value, result.shadow);
  },
};
