// The functions that jump, and the results that functions.test.ts only holds to enclosing.
import { expect, test } from "vitest";
import { iv } from "./subject.js";

const resultOf = (name, operands) => iv[name](...operands.split(" ").map(iv.parse));

test.each([
  ["floor", "[1.25,1.5]", "com"],
  ["floor", "[1,1.5]", "dac"],
  ["floor", "[1.5,2]", "def"],
  ["ceil", "[1.5,2]", "dac"],
  ["trunc", "[-0.5,0]", "com"],
  ["trunc", "[1,1.5]", "dac"],
  ["round", "[1,1.25]", "com"],
  ["round", "[-0.75,-0.5]", "dac"],
  ["roundTiesEven", "[1.5,2.5]", "dac"],
  ["roundTiesEven", "[0.5,1]", "def"],
  ...["atan2", "atan2Pi"].flatMap((name) => [
    [name, "[-1,1] [1,2]", "com"],
    [name, "[0,1] [-2,-1]", "dac"],
    [name, "[-1,0] [-2,-1]", "def"],
    [name, "[0,1] [-1,0]", "trv"],
  ]),
])("%s of %s is %s", (name, operands, decoration) => {
  expect(resultOf(name, operands).decoration).toBe(decoration);
});

test.each([
  ["pow", "[-1,2] 2", "[0, 4]"],
  ["pow", "[-2,1] 3", "[-8, 1]"],
  ["pow", "[-2,1] 0", "[1, 1]"],
  ["pow", "[0,1] [0,1]", "[0, 1]_def"],
  ["pow", "0 [-1,0]", "[1, 1]_trv"],
  ["pow", "[-2,-1] [1.5,2.5]", "[1, 4]_trv"],
  ["pow", "[-2,-1] [2.5,3.5]", "[-8, -1]_trv"],
  ["pow", "[-2,4] [0.5,1.5]", "[-2, 8]_trv"],
  ["pow", "[-2,0] [-1.5,-0.5]", "[-Infinity, -0.5]_trv"],
  ["pow", "[-2,-1] [0.25,0.75]", "[empty]"],
  ["pow", "[-2,-1] [1,4]", "[-8, 16]_trv"],
  ["pow", "-1 [1e4,]", "[-1, 1]_trv"],
  ["gamma", "[-1,1]", "[entire]_trv"],
  ["gamma", "-3", "[empty]"],
  ["lnGamma", "[,1]", "[entire]_trv"],
])("%s of %s is %s", (name, operands, expected) => {
  expect(iv.toString(resultOf(name, operands))).toBe(expected);
});

// Γ turns at -0.504, where it is -3.5446, and at -1.573, where it is 2.3024.
test.each([
  ["gamma", "[-0.53125,-0.46875]", "[-3.6,-3.3]_com", "-3.5447"],
  ["gamma", "[-1.625,-1.5]", "[2.1,2.4]_com", "2.3025"],
  ["gamma", "[-1,0]", "[,-3.1]_trv", "-3.5447"],
  ["lnGamma", "[-1.625,-1.5]", "[0.7,0.9]_com", "0.834"],
])("%s of %s is within %s, and holds %s", (name, operand, outer, turn) => {
  const [result, limit] = [resultOf(name, operand), iv.parse(outer)];
  expect([iv.isSubset(result, limit), iv.contains(result, turn), result.decoration]).toEqual([
    true,
    true,
    limit.decoration,
  ]);
});
