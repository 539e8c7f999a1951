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

/** From now on no kernel compiles. The spy shows that one was wanted, and so that none was running already. */
function refuseKernels() {
  const Module = vi.fn(function () {
    throw new Error("refused");
  });
  vi.stubGlobal("WebAssembly", { Module });
  return Module;
}

test.each([...KERNELS, ["sumOfSquares", pairs], ...["rem", "remainder"].map((name) => [name, pairs.slice(-1500)])])(
  "%s agrees with exact",
  (name, cases) => {
    expect(mismatches(layout, cases, onBits(f[name]), onBits(byExact[name]))).toEqual([]);
  },
);

test("without WebAssembly the bits are the same", async () => {
  const refusal = refuseKernels();
  const fresh = await import(`${new URL("../../lib/shared/backend/wide/arithmetic.js", import.meta.url)}?fresh`);
  for (const [name, cases] of KERNELS) {
    expect(mismatches(layout, cases.slice(-100), onBits(fresh[name]), onBits(f[name]))).toEqual([]);
  }
  expect(refusal).toHaveBeenCalledOnce();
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
  const refusal = refuseKernels();
  const fresh = await import(`${new URL("../../lib/rounded/wide/arithmetic.js", import.meta.url)}?fresh`);
  expect(results(fresh)).toEqual(expected);
  expect(refusal).toHaveBeenCalledOnce();
});
