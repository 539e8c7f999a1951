// A copy of a precision's bundles that counts every bigint that it meets: a literal, an operand or the result of a call.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MagicString from "magic-string";
import { parseAst } from "rolldown/parseAst";
import { listFiles } from "../codegen/paths.js";

export const spy = { count: 0 };
globalThis.seeBigInt = (value) => {
  if (typeof value === "bigint") spy.count++;
  return value;
};

/** The parts of `node` whose values are looked at. */
function watchedIn(node) {
  if (node.type === "BinaryExpression") return node.left.type === "PrivateIdentifier" ? [] : [node.left, node.right];
  if (node.type === "AssignmentExpression") return [node.right];
  if (node.type === "UnaryExpression") return "-~".includes(node.operator) ? [node.argument] : [];
  return node.type === "CallExpression" || node.bigint !== undefined ? [node] : [];
}

export function withSpy(code: string) {
  const edits = new MagicString(code);
  (function visit(node) {
    // A call around a part of `a?.b().c` would end the chain.
    if (typeof node !== "object" || node === null || node.type === "ChainExpression") return;
    for (const { start, end } of watchedIn(node)) edits.appendRight(start, " seeBigInt(").appendLeft(end, ")");
    Object.values(node).forEach(visit);
  })(parseAst(code));
  return edits.toString();
}

/** Writes the copy of the precision `name` into `folder`. */
export function copyWithSpy(name: string, folder: string) {
  const source = `packages/${name}/dist/standalone`;
  for (const file of listFiles(source)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), withSpy(readFileSync(join(source, file), "utf8")));
  }
}
