// Prints a stage as TypeScript: each operation as it is written, in the same order.
import type jsep from "jsep";
import { toDouble } from "../numerics/real.js";
import { calleeOf, type Expression, linesOf, type Steps } from "./stage.js";
import { Tail } from "./tail.js";

/** The statements of a stage, which leave some blocks open, and the braces that close those. */
export interface StageSource {
  readonly open: string;
  readonly close: string;
}

/** The words of the notation, given their printed arguments. Any other call is printed as a call. */
const WORDS: Readonly<Record<string, (...args: string[]) => string>> = {
  chosen: (value) => value,
  within: (value) => value,
  lost: (a, b, sum) => `(${a} - ${sum} + ${b})`,
  roundToPlace(value, place) {
    const shifter = 1.5 * 2 ** (52 + integerIn(place));
    return `(${value} + ${shifter} - ${shifter})`;
  },
  roundToBits(value, bits) {
    const spread = `${value} * ${2 ** (53 - integerIn(bits)) + 1}`;
    return `(${spread} - (${spread} - ${value}))`;
  },
};

function integerIn(printed: string): number {
  if (!/^(\d+|\(-\d+\))$/.test(printed)) throw new Error(`a stage has ${printed} in place of an integer`);
  return Number(printed.replace(/[()]/g, ""));
}

function print(tree: jsep.Expression, constants: Steps["constants"], names: Record<string, string> = {}): string {
  const node = tree as Expression;
  const part = (child: jsep.Expression): string => print(child, constants, names);
  switch (node.type) {
    case "Literal":
      return node.raw;
    case "Identifier": {
      const constant = constants[node.name];
      if (constant === undefined || constant instanceof Tail) return names[node.name] ?? node.name;
      return `(${toDouble(constant)})`;
    }
    case "UnaryExpression":
      return `(${node.operator}${part(node.argument)})`;
    case "BinaryExpression":
      return `(${part(node.left)} ${node.operator} ${part(node.right)})`;
    case "ConditionalExpression":
      return `(${part(node.test)} ? ${part(node.consequent)} : ${part(node.alternate)})`;
    case "MemberExpression":
      return `${part(node.object)}[${part(node.property)}]`;
    case "CallExpression": {
      const callee = calleeOf(node);
      const args = node.arguments.map(part);
      const tail = constants[callee];
      if (tail instanceof Tail) return print(tail.scheme(args.length > 1), {}, { x: args[0], square: args[1] });
      return WORDS[callee]?.(...args) ?? `${callee}(${args.join(", ")})`;
    }
    default:
      throw new Error(`a stage cannot hold a ${node.type}`);
  }
}

/** The source of a stage. Its comments argue for its claims, and stay with those. */
export function sourceOf(stage: Steps): StageSource {
  const lines = linesOf(stage);
  const statements = lines.flatMap((line) => {
    if (line.kind === "comment" || line.code === undefined) return [];
    const code = print(line.code, stage.constants);
    return line.kind === "condition" ? `if (${code}) {` : `const ${line.name} = ${code};`;
  });
  // A stage that starts with a value needs a block of its own.
  if (!statements[0].endsWith("{")) statements.unshift("{");
  return { open: statements.join("\n"), close: "}".repeat(statements.filter((text) => text.endsWith("{")).length) };
}
