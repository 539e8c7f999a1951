import { CATALOGUE } from "../../catalogue/index.js";
import { CONSTRAINTS, formsOf, nameOf } from "../../catalogue/names.js";
import { DIVISOR, type Operation, POWER, reachOf, UPPER_BOUND } from "../../catalogue/operation.js";

/** A call of the throwing form for its TSDoc: the arguments, and the type of the result. */
function exampleOf(operation: Operation): { args: string; type: string } {
  const choices = operation.operands.map(({ domain }): [string, readonly string[]] => {
    if (domain === POWER) return ["2", ["even"]];
    const { regions } = domain.compiled ?? domain;
    for (const name of ["Positive", "Normalized"]) {
      const held = CONSTRAINTS.get(name) ?? [];
      if (held.every((region) => regions.includes(region))) return [name.toLowerCase(), held];
    }
    return regions.includes(">1") ? ["TWO", [">1"]] : ["EPSILON", ["(0,1)"]];
  });
  const args = choices.map(([text]) => text).join(", ");
  const type = nameOf(
    reachOf(
      operation,
      choices.map(([, regions]) => regions),
    ),
  );
  return { args: operation.iterable ? `[${args}]` : args, type: operation.second ? `[${type}, …]` : type };
}

/** What the test of one operand is called with, as source text. */
function testArguments({ name: operation, operands }: Operation, index: number): string {
  const { name, domain } = operands[index];
  if (domain === POWER) return `${name}, "${operation}"`;
  return domain === UPPER_BOUND ? `${name}, ${operands[index - 1].name}` : name;
}

/** What the bodies of each operation's three forms need, and the names of all the tests that they call. */
export default function forms(): unknown {
  const operations = CATALOGUE.map((operation) => {
    const { name, summary, operands, selfChecking = false, iterable = false, second } = operation;
    return {
      ...formsOf(name),
      summary,
      selfChecking,
      iterable,
      isPair: second !== undefined,
      example: exampleOf(operation),
      constant: name.replace(/[A-Z]/g, "_$&").toUpperCase(),
      list: operands.map((operand) => operand.name).join(", "),
      operands: operands.map(({ name, role, domain }, index) => ({
        name,
        role,
        rule: domain.rule,
        test: domain.test,
        testArguments: testArguments(operation, index),
        isFloat: domain !== POWER,
        isDivisor: role === DIVISOR,
      })),
    };
  });
  const tests = new Set(CATALOGUE.flatMap(({ operands }) => operands.map(({ domain }) => domain.test)));
  return { operations, tests: [...tests] };
}
