import { expect, test } from "vitest";
import { CATALOGUE } from "../codegen/catalogue/index.js";
import { formsOf } from "../codegen/catalogue/names.js";
import { axesOf, resultOf } from "../codegen/catalogue/operation.js";
import { bisect } from "./strict/calls.js";
import { PRECISIONS, regionOf } from "./strict/precisions.js";

const UNARY = CATALOGUE.filter((operation) => axesOf(operation).length === 1);

test.each(UNARY)("the table of $name is sound for every value of each 16-bit format", (operation) => {
  const faults = [];
  for (const precision of PRECISIONS.filter(({ ieee }) => ieee.BITS <= 16)) {
    const { name, ieee, strict } = precision;
    const run = strict[formsOf(operation.name).checked];
    for (let bits = 0; bits < 2 ** ieee.BITS; bits++) {
      const x = ieee.fromBits(bits);
      const [result] = [run(x)].flat();
      if (result === undefined) continue;
      const listed = resultOf(operation, [regionOf(precision, x) ?? "0"]);
      if (!listed.includes(regionOf(precision, result)!)) faults.push(`${name} gives ${result} for ${x}`);
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
});

// Below -1, |gamma| passes through 1 beside each pole, so steeply that only chance can round it to ±1. This tries the
// values on both sides of every crossing, as far as the format can tell the crossing from the pole.
test("the table of gamma lists ±1 below -1 just where some format reaches it", () => {
  const reached = new Set();
  for (const precision of PRECISIONS) {
    const { ieee } = precision;
    const isSmall = (x: unknown) => ieee.le(ieee.abs(ieee.gamma(x)), ieee.ONE);

    for (let pole = 2, factorial = 2; factorial < 2 ** (ieee.MANTISSA_DIGITS + 1); factorial *= ++pole) {
      for (const side of [-0.5, 0.5]) {
        const neighbours = bisect(precision, ieee.from(-pole), ieee.from(side - pole), isSmall);
        for (const x of neighbours) reached.add(regionOf(precision, ieee.gamma(x)));
      }
    }
  }
  const listed = resultOf(
    CATALOGUE.find(({ name }) => name === "gamma")!,
    ["<-1"],
  );
  expect(["-1", "1"].filter((point) => reached.has(point))).toEqual(
    listed.filter((region) => region === "-1" || region === "1"),
  );
});
