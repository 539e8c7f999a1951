// jsep parses the operators. Its operands are JavaScript's, so hooks read ours in their place, and note where they stand.
import { tryParse } from "@binade/f64";
import jsep from "jsep";
import { arity, type ConstantName, CONSTANTS, FUNCTIONS, lookUp } from "./vocabulary.js";

export type Formula =
  | { readonly type: "number"; readonly text: string }
  | { readonly type: "constant"; readonly name: ConstantName }
  | { readonly type: "call"; readonly name: string; readonly operands: Formula[] };

/** A fault in a formula, and the characters that it is about. */
export class Typo extends Error {
  readonly start: number;
  readonly length: number;

  constructor(message: string, start: number, length = 1) {
    super(message);
    this.start = start;
    this.length = length;
  }
}

const OPERATORS: Record<string, string> = { "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem" };
const LOOKALIKES: Record<string, string> = { "−": "-", "×": "*", "÷": "/", "\u00a0": " " };
const STRAY_CHARACTER = /[^\w \t.+\-*/%^(),π∞]/u;

// A numeral takes in any letters that follow it, so that "1.5px" is one bad number.
const NUMERAL = /^(?:0x(?:p[+-]|[\w.])*|[\d.](?:e[+-]|[\w.])*|(?:inf|infinity|nan)\b|∞)/i;
const WORD = /^(?:\w+|π)/;

function take(scope: jsep.HookScope, pattern: RegExp): string | undefined {
  const text = pattern.exec(scope.expr.slice(scope.index))?.[0];
  scope.index += text?.length ?? 0;
  return text;
}

function readName(scope: jsep.HookScope, word: string, start: number): Formula {
  const typo = (message: string): Typo => new Typo(message, start, word.length);
  const name = lookUp(FUNCTIONS, word);

  if (take(scope, /^\s*\(/) === undefined) {
    const constant = word === "π" ? "PI" : lookUp(CONSTANTS, word);
    if (constant !== undefined) return { type: "constant", name: constant };
    throw typo(name ? `${name} is a function: write ${name}(…)` : `There is no constant named ${word}`);
  }
  if (name === undefined) throw typo(`There is no function named ${word}`);

  const operands = readList(scope);
  if (operands.length === arity(name)) return { type: "call", name, operands };
  const hint = name === "log" ? ": log(x, base), or ln(x)" : "";
  throw typo(`${name} takes ${["one operand", "two operands", "three operands"][arity(name) - 1]}${hint}`);
}

/** Reads what follows an opening bracket: formulas with commas between them, and the closing bracket. */
function readList(scope: jsep.HookScope): Formula[] {
  const opening = scope.index - 1;
  const list: Formula[] = [];
  do list.push(toFormula(scope.gobbleExpression()));
  while (take(scope, /^,/));

  if (take(scope, /^\)/) === undefined) throw new Typo("This bracket is never closed", opening);
  return list;
}

function readOperand(scope: jsep.HookScope): Formula {
  const start = scope.index;

  const sign = take(scope, /^[+-]/);
  if (sign !== undefined) {
    const operand = toFormula(scope.gobbleToken());
    return sign === "-" ? { type: "call", name: "neg", operands: [operand] } : operand;
  }
  if (take(scope, /^\(/)) {
    const [inner, ...others] = readList(scope);
    if (others.length > 0) throw new Typo("Only a function takes commas", start, scope.index - start);
    return inner;
  }
  const text = take(scope, NUMERAL);
  if (text !== undefined) {
    if (!tryParse(text).ok) throw new Typo(`${text} is not a number`, start, text.length);
    return { type: "number", text };
  }
  const word = take(scope, WORD);
  if (word === undefined) throw new Typo("A number is missing here", start);
  return readName(scope, word, start);
}

// A power is part of its operand, so that -2^2 is -4 and 2^3^2 is 512.
jsep.hooks.add("gobble-token", function (env) {
  let formula = readOperand(this);
  if (take(this, /^\s*(?:\^|\*\*)/)) {
    formula = { type: "call", name: "pow", operands: [formula, toFormula(this.gobbleToken())] };
  }
  env.node = { type: "Operand", formula } as jsep.Expression;
});

jsep.hooks.add("after-expression", function () {
  if (!["", ",", ")"].includes(this.char)) throw new Typo("An operator is missing before this", this.index);
});

// jsep would take "1,5" for two formulas.
jsep.hooks.add("gobble-expression", function (env) {
  if (this.index > 0) return;
  env.node = this.gobbleBinaryExpression();
  if (this.char === ",") throw new Typo("Write decimals with a point, and thousands with _ or nothing", this.index);
  if (this.char === ")") throw new Typo("This bracket was never opened", this.index);
});

function toFormula(node: jsep.PossibleExpression): Formula {
  if (node?.type === "Operand") return node.formula as Formula;
  const { operator, left, right } = node as jsep.BinaryExpression;
  return { type: "call", name: OPERATORS[operator], operands: [toFormula(left), toFormula(right)] };
}

/** The tree of a formula. Throws a {@link Typo} at the first fault. */
export function parseFormula(typed: string): Formula {
  const text = [...typed].map((character) => LOOKALIKES[character] ?? character).join("");
  const stray = STRAY_CHARACTER.exec(text);
  if (stray) throw new Typo(`${stray[0]} has no meaning in a formula`, stray.index, stray[0].length);
  if (text === "" || text.startsWith(",")) throw new Typo("A number is missing here", 0);
  return toFormula(jsep(text));
}
