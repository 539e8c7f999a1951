// Rewrites two kinds of top-level declaration that would cost time or bytes in a bundle.
import MagicString from "magic-string";

/** The names that `import * as name` binds in a module. */
export function namespacesOf(body) {
  const specifiers = body.flatMap((statement) => statement.specifiers ?? []);
  return new Set(specifiers.filter(({ type }) => type === "ImportNamespaceSpecifier").map(({ local }) => local.name));
}

/** `const { a } = namespace` makes a bundler build the namespace, and keep all of it. `const a = namespace.a` does not. */
function pickMembers({ id, init, start, end }, edits) {
  const members = id.properties.map(({ key, value }) => `${value.name} = ${init.name}.${key.name}`);
  edits.overwrite(start, end, members.join(", "));
}

/** A cast leaves parentheses around a function, which V8 takes as a hint to compile it on load. */
function dropParentheses({ id, init, end }, edits) {
  edits.overwrite(id.end, init.start, " = ").remove(init.end, end);
}

const isPlainPattern = ({ type, properties }) =>
  type === "ObjectPattern" && properties.every(({ value, computed }) => value?.type === "Identifier" && !computed);

export const plainDeclarations = {
  name: "plain-declarations",
  transform(code) {
    const { body } = this.parse(code);
    const namespaces = namespacesOf(body);
    const edits = new MagicString(code);

    for (const declarator of body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])) {
      const { id, init, end } = declarator;
      if (isPlainPattern(id) && namespaces.has(init.name)) pickMembers(declarator, edits);
      else if (init?.type === "ArrowFunctionExpression" && init.end < end) dropParentheses(declarator, edits);
    }
    return edits.toString();
  },
};
