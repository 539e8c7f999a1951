// Ranges cannot show that one value is the sum or the square of others. Where the proof relies on that, the lines must say so.
import type jsep from "jsep";
import { calleeOf, type Expression, linesOf, type Steps } from "./stage.js";
import { Tail } from "./tail.js";

/** What the proof reads for each name. Throws if a name has two lines, since the code could then read the other. */
export function definitionsOf(stage: Steps): Map<string, Expression | undefined> {
  const definitions = new Map<string, Expression | undefined>();
  for (const line of linesOf(stage)) {
    if (line.kind !== "value") continue;
    if (definitions.has(line.name)) throw new Error(`${line.name} is defined twice`);
    definitions.set(line.name, line.claim ?? line.code);
  }
  return definitions;
}

/** Text that two expressions share if they are written alike. */
function spelling(node: Expression): string {
  const isNegation = node.type === "UnaryExpression" && node.operator === "-";
  return isNegation ? `-${spelling(node.argument as Expression)}` : JSON.stringify(node);
}

/** Gives a check that throws unless a call of `lost`, or of a polynomial, has the arguments that the proof assumes. */
export function argumentCheck(stage: Steps): (call: jsep.CallExpression) => void {
  const definitions = definitionsOf(stage);

  /** The operation that gives a value, with the spellings of its operands. A difference counts as a sum. */
  function operationOf(node: Expression | undefined): string[] {
    if (node?.type === "Identifier") return operationOf(definitions.get(node.name));
    if (node?.type === "CallExpression" && calleeOf(node) === "chosen") {
      return operationOf(node.arguments[0] as Expression);
    }
    if (node?.type !== "BinaryExpression") return [];
    const [left, right] = ([node.left, node.right] as Expression[]).map(spelling);
    return node.operator === "-" ? ["+", left, `-${right}`] : [node.operator, left, right];
  }

  function isResult(node: Expression, operator: string, operands: Expression[]): boolean {
    const [found, ...spellings] = operationOf(node);
    return found === operator && spellings.sort().join() === operands.map(spelling).sort().join();
  }

  function isSquare(node: Expression): boolean {
    const [operator, left, right] = operationOf(node);
    return operator === "*" && left === right;
  }

  return (call) => {
    const callee = calleeOf(call);
    const [first, second, third] = call.arguments as Expression[];
    if (callee === "lost" && !isResult(third, "+", [first, second])) {
      throw new Error("the last argument of lost must be the sum of the others");
    }
    const tail = stage.constants[callee];
    if (!(tail instanceof Tail)) return;
    if (second !== undefined && !isResult(second, "*", [first, first])) {
      throw new Error(`the second argument of ${callee} must be the square of the first`);
    }
    if (tail.interval[0] === 0 && !isSquare(first)) throw new Error(`the argument of ${callee} must be a square`);
  };
}
