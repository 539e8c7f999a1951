import { expect, test } from "vitest";
import { differencesFromCalls, KERNELS, randomArguments } from "./math-cases.js";

test("map has the bits of the scalar functions on ten million arguments", () => {
  for (let seed = 0; seed < 10; seed++) {
    const a = randomArguments(1e6, `sweep ${seed}`);
    for (const name of KERNELS) expect(differencesFromCalls(a, name), name).toEqual([]);
  }
});
