// A user's bundler drops a whole unused module on the word of "sideEffects": false, but inside one file it drops only the
// statements that it can prove pure. This plugin carries the package's word down to each top-level declaration.
import MagicString from "magic-string";
import { namespacesOf } from "./plain-declarations.js";

const PURE = "/* @__PURE__ */";

/** Whether every bundler can tell that evaluating `node` does nothing. */
function isInert(node, module) {
  const allInert = (nodes) => nodes.every((each) => isInert(each, module));
  switch (node.type) {
    case "Literal":
    case "Identifier":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "UnaryExpression":
      return node.argument.type === "Literal";
    case "MemberExpression":
      return !node.computed && module.namespaces.has(node.object.name);
    case "ArrayExpression":
      return allInert(node.elements);
    case "ObjectExpression":
      return allInert(node.properties);
    case "Property":
      return !node.computed && isInert(node.value, module);
    case "CallExpression":
    case "NewExpression":
      return module.code.endsWith(`${PURE} `, node.start) && allInert([node.callee, ...node.arguments]);
    default:
      return false;
  }
}

function markPure(node, { edits }) {
  // In an arrow with no block, React Native's Babel puts a class out of reach of its private static methods.
  const [open, close] = node.type.startsWith("Class") ? ["{ return ", "; }"] : ["(", ")"];
  edits.prependRight(node.start, `${PURE} (() => ${open}`).appendLeft(node.end, `${close})()`);
}

/** Destructuring may run an iterator or a getter, so each name of the pattern gets a declarator of its own. */
function splitPattern({ id: pattern, init, start, end }, module) {
  const source = (node) => module.code.slice(node.start, node.end);
  const parts =
    pattern.type === "ArrayPattern"
      ? pattern.elements.map((target, index) => ({ target, access: `[${index}]` }))
      : pattern.properties.map(({ key, value }) => ({ target: value, access: `.${key?.name}` }));
  if (!parts.every(({ target }) => target === null || target?.type === "Identifier")) {
    throw new Error(`${source(pattern)}: a top-level pattern must hold plain names only`);
  }

  const whole = `whole$${start}`;
  const declarators = parts
    .filter(({ target }) => target !== null)
    .map(({ target, access }) => `, ${target.name} = ${PURE} (() => ${whole}${access})()`);
  module.edits.overwrite(pattern.start, pattern.end, whole);
  if (!isInert(init, module)) markPure(init, module);
  module.edits.appendLeft(end, declarators.join(""));
}

function markDeclaration(node, module) {
  if (node.type === "ClassDeclaration") {
    markPure(node, module);
    module.edits.prependRight(node.start, `const ${node.id.name} = `).appendLeft(node.end, ";");
  } else if (node.type === "VariableDeclaration") {
    for (const declarator of node.declarations) {
      if (declarator.id.type !== "Identifier") splitPattern(declarator, module);
      else if (declarator.init && !isInert(declarator.init, module)) markPure(declarator.init, module);
    }
  }
}

export const pureTopLevel = {
  name: "pure-top-level",
  transform(code) {
    const { body } = this.parse(code);
    const module = { code, edits: new MagicString(code), namespaces: namespacesOf(body) };

    for (const statement of body) markDeclaration(statement.declaration ?? statement, module);
    return module.edits.toString();
  },
};
