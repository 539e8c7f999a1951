import { MATH } from "../../catalogue/index.js";
import { type MathFunction, POWER } from "../../catalogue/operation.js";

/** What a function takes and gives. Each layer has one plain function of each of these names, which makes its forms. */
export type Shape = "unary" | "binary" | "withInteger" | "pair" | "withSign";

/** A math function as templates see it. */
export interface MathData {
  readonly name: string;
  readonly summary: string;
  readonly note: string;
  readonly shape: Shape;
  readonly operands: readonly { name: string; role: string; isFloat: boolean }[];
  /** The names of the operands, between commas. */
  readonly list: string;
  /** The operand that is an integer. */
  readonly integer: { name: string; role: string } | false;
  readonly pairOf: readonly string[] | false;
  readonly isUnary: boolean;
  readonly givesSign: boolean;
  readonly takesAngle: boolean;
  /** A call for the TSDoc, as source text. */
  readonly example: { args: string; result: string };
}

function shapeOf({ operands, second, pairOf }: MathFunction): Shape {
  if (pairOf !== undefined) return "pair";
  if (second !== undefined) return "withSign";
  if (operands.length === 1) return "unary";
  return operands[1].domain === POWER ? "withInteger" : "binary";
}

function exampleOf({ name, example, operands }: MathFunction): MathData["example"] {
  const match = new RegExp(`^${name}\\((.+)\\) ([=≈]) (.+)$`).exec(example);
  if (match === null) throw new Error(`the example of ${name} must read "${name}(…) = …" or "${name}(…) ≈ …"`);
  const [, numbers, relation, result] = match;
  const args = numbers.split(", ").map((text, index) => (operands[index].domain === POWER ? text : `from(${text})`));
  return { args: args.join(", "), result: relation === "=" ? result : `about ${result}` };
}

/** Every math function of the catalogue. */
export default function functions(): MathData[] {
  return MATH.map((entry) => {
    const shape = shapeOf(entry);
    const operands = entry.operands.map(({ name, role, domain }) => ({ name, role, isFloat: domain !== POWER }));
    return {
      name: entry.name,
      summary: entry.summary,
      note: entry.note ?? "",
      shape,
      operands,
      list: operands.map(({ name }) => name).join(", "),
      integer: operands.find(({ isFloat }) => !isFloat) ?? false,
      pairOf: entry.pairOf ?? false,
      isUnary: shape === "unary",
      givesSign: shape === "withSign",
      takesAngle: entry.takesAngle ?? false,
      example: exampleOf(entry),
    };
  });
}
