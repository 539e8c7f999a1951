import { parseAst } from "rolldown/parseAst";
import { expect, test } from "vitest";
import { flatten } from "../scripts/build/flatten.js";
import { literals } from "../scripts/build/literals.js";

const flattened = (code) => flatten.renderChunk.call({ parse: parseAst }, code).code;
const mainOf = (code) => new Function(`${code}; return main;`)();

const HELPERS = `
  const UNIT = { hi: 1, lo: 0 };
  function pair(hi, lo) { return { hi, lo }; }
  const alias = pair;
  const twice = (x) => x + x;
  function total({ hi, lo }) { return hi - lo; }
  function ordered(a, b) { if (a > b) return pair(a, b); if (a === b) return UNIT; return pair(b, a); }
  function bumped(n) { n += 1; return n; }
  function horner(x) { let sum = 0; for (let k = 0; k < 3; k++) sum = twice(sum) * x + k; return sum; }
  function count(n) { return n > 0 ? 1 + count(n - 1) : 0; }
  function rare(x) { return x * 7; }
  function larger(a, b) { if (a > b) return a; else return b; }
  function firstAbove(x) { for (let k = 0; k < 3; k++) if (k > x) return k; }
  const LAST = { lo: 0 };
  const LIST = [-0.5, 1e-7, 0];
  const [NEGATIVE, SMALL, NOTHING] = LIST;
  const WRAPPED = (() => LIST[1])(), LEAST = -SMALL;
  const [, SECOND] = [...LIST, 3];
  let calls = 0;
  function record(x) { LAST.lo = x; calls += 1; return 1; }
`;

const BODIES = [
  "return total(alias(x, y)) * twice(x - y);",
  "return 1 - twice(x) - -twice(-y);",
  "const { hi, lo } = ordered(x, y); return hi / 3 + lo;",
  "return total(x < 0 ? pair(x, 1) : y < 0 ? UNIT : pair(2, y));",
  "return bumped(x) * x;",
  "let z = x; const before = pair(z, z); z = z * 5; return before.hi + z;",
  "return (x > 0 && total(pair(x, y))) || (y > 0 ? NaN : horner(y)) ;",
  "const found = x > y ? twice(x) : undefined; return found ?? horner(x);",
  "const hi = twice(y); return total(pair(hi, x)) + hi;",
  "return count(x + 2) + +rare(y);",
  "return larger(x, y) + (firstAbove(x) ?? 9);",
  "return +rare((x > y ? UNIT : LAST).lo) * { sum: x + y }.sum;",
  "return LAST.lo + record(x) + total(pair(calls, record(y)));",
  "let z = x; return (z = z + 1) * twice(z);",
  "var z = x; const before = z; z = z + 1; return before;",
  "return x - NEGATIVE + twice(SMALL) * WRAPPED - -LEAST + NOTHING;",
  "const SMALL = x; return SMALL + twice(NEGATIVE) + SECOND;",
];
const CASES = BODIES.flatMap((body) => ["use flatten", "use flatten inline"].map((directive) => [directive, body]));

test.each(CASES)("%s keeps the results of: %s", (directive, body) => {
  const code = `${HELPERS} function main(x, y) { "${directive}"; ${body} }`;
  const results = (main) => [-2, 0, 1, 3].flatMap((x) => [-2, 0, 3].map((y) => main(x, y)));
  expect(results(mainOf(flattened(code)))).toEqual(results(mainOf(code)));
  expect(flattened(code).split("function main")[1]).not.toMatch(/\b(pair|alias|twice|total|ordered)\(|\{ hi/);
});

test("a call behind a plus stays, and a closure is refused", () => {
  expect(flattened(`${HELPERS} function main(x) { "use flatten"; return +rare(x); }`)).toMatch(/\+\(?rare\(x_1\)/);
  expect(() => flattened('function main(x) { "use flatten"; return [x].map((y) => y); }')).toThrow("closure");
});

test("constants become literals", () => {
  const code = flattened(`${HELPERS} function main(x) { "use flatten inline"; return x * NEGATIVE + WRAPPED; }`);
  expect(code.split("function main")[1]).toContain("x_1 * (-0.5) + 1e-7");
});

test("one flattened function may call another, whose numbers share its cells", () => {
  const main = mainOf(
    flattened(`
      function inner(a, b) { "use flatten"; return a / b; }
      function main(x, y) { "use flatten"; return inner(y, inner(x, 4)) - x + y; }
    `),
  );
  expect(main(2, 3)).toBe(7);
  expect(() => flattened('function main(a, b, c, d, e) { "use flatten"; return e; }')).toThrow("at most 4");
});

test("a NaN that is given as a result becomes 0 / 0, and keeps its meaning", () => {
  const source = "function main(x) { if (x > 1) return NaN; return x < 0 ? NaN : x > 0 ? 2 / NaN : x; }";
  const { code } = literals.renderChunk.call({ parse: parseAst }, source);
  expect(code.match(/0 \/ 0/g)).toHaveLength(2);
  expect([2, -1, 1, 0].map(mainOf(code))).toEqual([NaN, NaN, NaN, 0]);
});
