import { mismatches } from "@binade/oracle/compare";
import { ROUNDINGS } from "@binade/oracle/mpfr";
import { afterEach, expect, test, vi } from "vitest";
import * as rounded from "../../lib/rounded/wide/arithmetic.js";
import * as byExact from "../../lib/shared/backend/wide/by-exact.js";
import { makeCases } from "../cases.js";
import { f, layout, onBits } from "../subject.js";

const { singles, pairs, triples } = makeCases("kernels", 1000);
const KERNELS = Object.entries({ add: pairs, sub: pairs, mul: pairs, div: pairs, sqrt: singles, mulAdd: triples });

afterEach(() => vi.unstubAllGlobals());

test.each(KERNELS)("the %s kernel agrees with exact", (name, cases) => {
  expect(mismatches(layout, cases, onBits(f[name]), onBits(byExact[name]))).toEqual([]);
});

test("arithmetic, comparisons, signs and conversions of doubles use no BigInt", () => {
  const names = [
    ...KERNELS.map(([name]) => name),
    "lt",
    "eq",
    "totalCmp",
    "neg",
    "abs",
    "copysign",
    "min",
    "floor",
    "toNumber",
  ];
  const counted = vi.fn(BigInt);
  vi.stubGlobal("BigInt", Object.assign(counted, { asIntN: BigInt.asIntN, asUintN: BigInt.asUintN }));
  for (const name of names) f[name](f.PI, f.from(0.1), f.fromNumber(3));
  expect(counted).not.toHaveBeenCalled();
  f.toBits(f.PI);
  expect(counted).toHaveBeenCalled();
});

test("without WebAssembly the bits are the same", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  const fresh = await import(`${new URL("../../lib/shared/backend/wide/arithmetic.js", import.meta.url)}?fresh`);
  for (const [name, cases] of KERNELS) {
    expect(fresh[name]).not.toBe(f[name]);
    expect(mismatches(layout, cases.slice(-100), onBits(fresh[name]), onBits(f[name]))).toEqual([]);
  }
});

test("without WebAssembly the bits of each rounding are the same", async () => {
  const results = (entry) =>
    KERNELS.flatMap(([name, cases]) =>
      ROUNDINGS.flatMap((rounding) =>
        [...cases.slice(0, 50), ...cases.slice(-50)].map((patterns) =>
          entry[name](...patterns.map(f.fromBits), rounding),
        ),
      ),
    );
  const expected = results(rounded);
  vi.stubGlobal("WebAssembly", undefined);
  const fresh = await import(`${new URL("../../lib/rounded/wide/arithmetic.js", import.meta.url)}?fresh`);
  expect(fresh.add).not.toBe(rounded.add);
  expect(results(fresh)).toEqual(expected);
});
