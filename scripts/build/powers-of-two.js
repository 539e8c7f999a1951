// ECMAScript lets an engine approximate `**`. This plugin writes out each `2 ** -27` and the like, so none has to.
import MagicString from "magic-string";
import { Visitor } from "rolldown/utils";

/** The value of an integer literal with or without a minus, and `undefined` for anything else. */
function integerOf(node) {
  if (node.type !== "UnaryExpression") return Number.isInteger(node.value) ? node.value : undefined;
  return node.operator === "-" && Number.isInteger(node.argument.value) ? -node.argument.value : undefined;
}

export const powersOfTwo = {
  name: "powers-of-two",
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
    return edits.hasChanged() ? { code: edits.toString(), map: edits.generateMap({ hires: "boundary" }) } : null;
  },
};
