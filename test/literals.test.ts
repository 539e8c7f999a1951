import { parseAst } from "rolldown/parseAst";
import { expect, test } from "vitest";
import { literals } from "../scripts/build/literals.js";

test("a NaN that is given as a result becomes 0 / 0, and keeps its meaning", () => {
  const source = "function main(x) { if (x > 1) return NaN; return x < 0 ? NaN : x > 0 ? 2 / NaN : x; }";
  const code = literals.renderChunk.call({ parse: parseAst }, source);
  expect(code.match(/0 \/ 0/g)).toHaveLength(2);
  expect([2, -1, 1, 0].map(new Function(`${code}; return main;`)())).toEqual([NaN, NaN, NaN, 0]);
});
