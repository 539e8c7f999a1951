// An operator stays where it is, and works on the program's own values. The runtime is told afterwards.
import { leavingShadow, referenceTo } from "./members.js";
import { type NodeOf, tokenAfter } from "./syntax.js";
import { type Held, quote, type Rules, runtime, sequence, type Traced, type Unit } from "./unit.js";

const ARITHMETIC: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "**": "power",
};
const COMPARISON = /^([<>]=?|[=!]==?)$/;

type Operand = Pick<Held, "value" | "shadow">;

/** The shadow of `result`, which an arithmetic or bitwise operator made of `a` and `b`. */
export function operation(site: string, operator: string, a: Operand, b: Operand, result: string): string {
  const args = [site, a.value, a.shadow, b.value, b.shadow, result];
  return operator in ARITHMETIC ? runtime(ARITHMETIC[operator], ...args) : runtime("bitwise", ...args, quote(operator));
}

const isNumeral = (node: NodeOf<"UnaryExpression">["argument"]): boolean =>
  node.type === "Literal" && typeof node.value === "number";

function numeral(unit: Unit, node: NodeOf<"Literal" | "UnaryExpression">, digits: string): Traced {
  const code = node.type === "Literal" ? digits : `(-${digits})`;
  const isExact = /^(\d{1,15}$|0[xob])/i.test(digits);
  if (isExact) return { code };
  const site = unit.site(node);
  return { code, shadow: runtime("literal", site, unit.tableSite() ?? site) };
}

function deletion(unit: Unit, node: NodeOf<"UnaryExpression">): string {
  if (node.argument.type !== "MemberExpression") return `(${unit.verbatim(node)})`;
  const { steps, object, key, access } = referenceTo(unit, node.argument);
  return sequence(steps, runtime("forget", object.value, key), `${unit.marks.at(node.start)}delete ${access}`);
}

/** Such an operand is no number, so a test of equality with it is no branch. */
const isOtherKind = (node: NodeOf<"BinaryExpression">["left"]): boolean =>
  (node.type === "Literal" && typeof node.value !== "number") ||
  (node.type === "UnaryExpression" && /^(typeof|void|!)$/.test(node.operator)) ||
  (node.type === "Identifier" && node.name === "undefined");

export const OPERATOR_RULES: Rules = {
  Literal: (unit, node, isWanted) =>
    isWanted && isNumeral(node) ? numeral(unit, node, unit.verbatim(node)) : unit.verbatim(node),

  BinaryExpression(unit, node) {
    const { left, right, operator } = node;
    const isComparison = COMPARISON.test(operator);
    if (operator.startsWith("in") || (isComparison && [left, right].some(isOtherKind))) return `(${unit.copy(node)})`;

    const [a, b, value] = [unit.hold(left), unit.hold(right), unit.temporary()];
    const site = unit.site(node);
    const mark = unit.marks.at(tokenAfter(unit.code, left.end));
    const steps = [a.steps, b.steps, `${mark}${value} = ${a.value} ${operator} ${b.value}`];
    if (!isComparison) return unit.result(steps, value, operation(site, operator, a, b, value));

    const check = runtime("compare", site, a.value, a.shadow, b.value, b.shadow, value, quote(operator));
    return sequence(...steps, `(${a.shadow} ?? ${b.shadow}) === void 0 || ${check}`, value);
  },

  UnaryExpression(unit, node) {
    const { operator, argument } = node;
    if (operator === "-" && isNumeral(argument)) return numeral(unit, node, unit.verbatim(argument));
    if (operator === "delete") return deletion(unit, node);
    if (!"+-~".includes(operator)) return `(${unit.copy(node)})`;

    const [x, value] = [unit.hold(argument), unit.temporary()];
    const site = unit.site(node);
    const shadow =
      operator === "~"
        ? operation(site, "^", x, { value: "-1", shadow: "void 0" }, value)
        : runtime(operator === "-" ? "negate" : "convert", site, x.value, x.shadow, value);
    return unit.result([x.steps, `${unit.marks.at(node.start)}${value} = ${operator}${x.value}`], value, shadow);
  },

  LogicalExpression(unit, node, isWanted) {
    // Compilers list a module's exports for Node's lexer behind `0 &&`.
    if (node.left.type === "Literal" && node.left.value === 0 && node.operator === "&&")
      return `(${unit.verbatim(node)})`;
    if (!isWanted) return `(${unit.copy(node)})`;
    const code = `(${leavingShadow(unit, node.left)} ${node.operator} ${leavingShadow(unit, node.right)})`;
    return { code, shadow: unit.last };
  },

  ConditionalExpression(unit, node, isWanted) {
    if (!isWanted) return `(${unit.copy(node)})`;
    const [yes, no] = [leavingShadow(unit, node.consequent), leavingShadow(unit, node.alternate)];
    return { code: `((${unit.plain(node.test)}) ? ${yes} : ${no})`, shadow: unit.last };
  },

  SequenceExpression(unit, { expressions }, isWanted) {
    const parts = expressions.map((part, index) => unit.trace(part, isWanted && index === expressions.length - 1));
    return { code: sequence(...parts.map(({ code }) => code)), shadow: parts.at(-1)?.shadow };
  },
};
