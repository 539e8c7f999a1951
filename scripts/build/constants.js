// Finds the numbers that a chunk's top-level constants hold.

/**
 * The text of each constant that is a finite number other than zero, by its name. It follows aliases, the elements of
 * lists, and the wrappers that pure-top-level.js puts around both. A top-level list of numbers must never be changed.
 */
export function numbersOf(program) {
  const values = new Map();
  function valueOf(node) {
    if (node?.type === "Literal") return node.value;
    if (node?.type === "Identifier") return values.get(node.name);
    if (node?.type === "UnaryExpression" && node.operator === "-") return -valueOf(node.argument);
    if (node?.elements?.some((element) => element?.type === "SpreadElement")) return undefined;
    if (node?.type === "ArrayExpression") return node.elements.map(valueOf);
    if (node?.type === "MemberExpression" && node.computed) return valueOf(node.object)?.[valueOf(node.property)];
    if (node?.type === "CallExpression" && node.callee.params?.length === 0) return valueOf(node.callee.body);
  }

  for (const { id, init } of program.body.flatMap((node) => (node.kind === "const" ? node.declarations : []))) {
    const value = valueOf(init);
    if (id.type === "Identifier") values.set(id.name, value);
    else id.elements?.forEach((element, at) => values.set(element?.name, value?.[at]));
  }
  const numbers = [...values].filter(([, value]) => Number.isFinite(value) && value !== 0);
  return new Map(numbers.map(([name, value]) => [name, value < 0 ? `(${value})` : `${value}`]));
}
