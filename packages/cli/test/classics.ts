// The textbook ways to lose digits, with true values that algebra gives.
import { expect } from "vitest";

const SOURCE = `
let sum = 0, squares = 0;
for (const x of [4, 7, 13, 16].map((offset) => 1e9 + offset)) {
  sum += x;
  squares += x * x; // squares
}
const variance = (squares - (sum * sum) / 4) / 3; // variance
console.log(variance); // print variance

const root = Math.sqrt(1e16 - 4); // root
const small = (-1e8 + root) / 2; // quadratic
console.log(small); // print quadratic

let total = 0;
for (let i = 0; i < 100_000; i++) {
  total += 0.1; // sum
}
console.log(total); // print sum

const cosine = Math.cos(1e-8); // cosine
const gap = 1 - cosine; // gap
console.log(gap / 1e-8 ** 2); // print gap

function muller(steps) {
  let [u, v] = [2, -4];
  for (let n = 0; n < steps; n++) {
    [u, v] = [v, 111 - 1130 / v + 3000 / (u * v)]; // muller
  }
  return v;
}
console.log(muller(20)); // print muller
console.log(muller(200)); // print long muller

let turns = 0;
for (let t = 0; t < 1; t += 0.1) turns++; // loop
const tenths = Math.floor((0.1 + 0.7) * 10); // floor
const isSound = 0.5 + 0.1 < 0.7 && Math.round(0.1 * 3 * 10) === 3;
`;

export const CLASSICS = { "classics.js": SOURCE };

const lineOf = (comment: string) => SOURCE.split("\n").findIndex((line) => line.endsWith(`// ${comment}`)) + 1;

export function expectClassics({ prints, branches }) {
  function expectPrint(name: string, truth: number, digits: number, lostAt: string, roundedAt: string) {
    const print = prints.find(({ line }) => line === lineOf(`print ${name}`));
    expect(print, name).toMatchObject({
      digits,
      lostAt: { line: lineOf(lostAt) },
      roundedAt: { line: lineOf(roundedAt) },
    });
    expect(Number(print.reference) / truth, name).toBeCloseTo(1, 14);
  }
  const term = (n: number) => 4 * 5 ** n - 3 * 6 ** n;

  expectPrint("variance", 30, 0, "variance", "squares");
  expectPrint("quadratic", -1e-8, 0, "quadratic", "root");
  expectPrint("sum", 10_000, 11, "sum", "sum");
  expectPrint("gap", 0.5, 0, "gap", "cosine");
  expectPrint("muller", term(22) / term(21), 0, "muller", "muller");
  // By then all three precisions have settled on 100, and the true value on 6.
  expect(prints.find(({ line }) => line === lineOf("print long muller")).digits).toBeNull();
  expect(prints.at(-1).line).toBe(lineOf("print sum"));
  expect(branches).toEqual(["loop", "floor"].map((name) => ({ file: "classics.js", line: lineOf(name), count: 1 })));
}
