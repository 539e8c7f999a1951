import { CATALOGUE } from "../../catalogue/index.js";
import { formsOf } from "../../catalogue/names.js";
import { type Domain, FINITE, type Operand, type Operation, POWER } from "../../catalogue/operation.js";
import { unionOf } from "./results.js";

/** How one form of an operation treats one operand, as source text. */
interface Typing {
  /** The declaration of its type parameter, if it has one. */
  readonly declaration?: string;
  readonly type: string;
  /** What it looks up in the table of results. */
  readonly key: string;
}

type Form = (operand: Operand, variable: string) => Typing;

function regionsOf({ regions }: Domain): string {
  return regions.length === FINITE.regions.length ? "FiniteRegion" : `(${unionOf(regions)})`;
}

const throwing: Form = ({ domain, role }, variable) => {
  const { rule, risk } = domain.compiled ?? domain;
  const message = `${role} must be ${rule}${risk === undefined ? "" : `, but may be ${risk}`}`;
  const declaration = `${variable} extends ${regionsOf(domain.compiled ?? domain)}`;
  return { declaration, type: `Operand<"${message}", F, ${variable}>`, key: variable };
};

/** The overload of a form that takes any Float, and narrows the result by what it knows of the operands. */
function narrowing(wrapper: string): Form {
  return ({ domain }, variable) => ({
    declaration: `${variable} extends Region`,
    type: `${wrapper}<F, ${variable}>`,
    key: `${variable} & ${regionsOf(domain)}`,
  });
}

/** The overload for an operand such as `Float | Positive`, from which the other one would infer too little. */
function fallback(wrapper: string): Form {
  return ({ domain }) => ({ type: `${wrapper}<F>`, key: regionsOf(domain) });
}

const INTEGER_POWER: Typing = { declaration: "N extends number", type: "N", key: "PowerOf<N> & Power" };

function signature(operation: Operation, form: Form): { head: string; result: string } {
  const { operands, iterable, second } = operation;
  const typings = operands.map((operand, index) =>
    operand.domain === POWER ? INTEGER_POWER : form(operand, "ABC"[index]),
  );
  const declarations = typings.flatMap(({ declaration }) => declaration ?? []).join(", ");
  const parameters = typings.map(
    ({ type }, index) => `${operands[index].name}: ${iterable ? `Iterable<${type}>` : type}`,
  );

  const keys = typings
    .map(({ key }) => `[${key}]`)
    .join("")
    .repeat(iterable ? 2 : 1);
  const typeOf = (member: Operation | string): string =>
    typeof member === "string" ? member : `Labelled<F, Results["${member.name}"]${keys}>`;
  return {
    head: `${declarations && `<${declarations}>`}(${parameters.join(", ")})`,
    result: second === undefined ? typeOf(operation) : `[${typeOf(operation)}, ${typeOf(second)}]`,
  };
}

/** The call signatures of each operation's three forms. */
export default function signatures(): unknown {
  return CATALOGUE.map((operation) => {
    const overloads = (wrapper: string): unknown =>
      [narrowing(wrapper), fallback(wrapper)].map((form) => signature(operation, form));
    return {
      names: formsOf(operation.name),
      summary: operation.summary,
      throwing: signature(operation, throwing),
      trying: overloads("TryOperand"),
      checked: overloads("CheckedOperand"),
    };
  });
}
