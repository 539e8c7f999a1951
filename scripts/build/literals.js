// Writes out two kinds of constant, so that no engine has to work them out.
import MagicString from "magic-string";
import { Visitor } from "rolldown/utils";

/** The value of an integer literal with or without a minus, and `undefined` for anything else. */
function integerOf(node) {
  if (node.type !== "UnaryExpression") return Number.isInteger(node.value) ? node.value : undefined;
  return node.operator === "-" && Number.isInteger(node.argument.value) ? -node.argument.value : undefined;
}

export const literals = {
  name: "literals",

  /** ECMAScript lets an engine approximate `**`, so each `2 ** -27` and the like becomes its value. */
  transform(code) {
    const edits = new MagicString(code);
    const visitor = new Visitor({
      BinaryExpression({ operator, left, right, start, end }) {
        const exponent = integerOf(right);
        if (operator !== "**" || left.value !== 2 || exponent === undefined) return;
        edits.overwrite(start, end, String(2 ** exponent));
      },
    });
    visitor.visit(this.parse(code));
    return edits.toString();
  },

  /**
   * `NaN` is a global. On a path that has not run yet V8 takes it for any value, and so boxes the number that the other
   * path gives. It folds `0 / 0` as it parses. The bundler would fold that back, so this comes after it.
   */
  renderChunk(code) {
    const edits = new MagicString(code);
    const replace = (...nodes) => {
      for (const { name, start, end } of nodes) if (name === "NaN") edits.overwrite(start, end, "0 / 0");
    };
    const visitor = new Visitor({
      ConditionalExpression: ({ consequent, alternate }) => replace(consequent, alternate),
      ReturnStatement: ({ argument }) => argument && replace(argument),
    });
    visitor.visit(this.parse(code));
    return edits.toString();
  },
};
