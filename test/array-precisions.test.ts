import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { LAYOUTS } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";

const precisions = await Promise.all(
  Object.entries(LAYOUTS).map(async ([name, layout]) => {
    const arrays = await import(`@binade/${name}/array`);
    return { name, layout, arrays, oracle: new Oracle(layout) };
  }),
);

const toHex = (layout, patterns) => patterns.map((pattern) => layout.show(pattern)).join("");
const specialsOf = (layout) => [...specialValues(layout), layout.infinity + 1n, 2n * layout.signBit - 1n];

/** Patterns of `source` at the edges of the range of `target`, and beside its ties. */
function hardPatterns(source, target) {
  const inputs = new Inputs(source, "precisions");
  const dropped = BigInt(Math.max(source.precision - target.precision - 1, 0));
  const besideTie = () => inputs.beside(((inputs.near(0, 3) >> dropped) | 1n) << dropped, 1);
  const edges = [target.bias, -target.bias, -target.bias - target.precision];
  return [
    ...specialsOf(source),
    ...times(100, besideTie),
    ...edges.flatMap((at) => times(30, () => inputs.near(at, 3))),
  ];
}

describe.each(precisions)("an array of $name", (source) => {
  test.each(precisions)("is rounded once to $name, as MPFR does, also after structuredClone", (target) => {
    const patterns = hardPatterns(source.layout, target.layout);
    const array = source.arrays.FloatArray.fromBytes(Buffer.from(toHex(source.layout, patterns), "hex"), "be");
    const expected = patterns.map((pattern) => target.oracle.parse(source.layout.toHexFloat(pattern))).reverse();
    for (const given of [array, structuredClone(array)]) {
      const { bytes } = target.arrays.FloatArray.from(given);
      expect(Buffer.from(bytes).reverse().toString("hex")).toBe(toHex(target.layout, expected));
    }
  });

  test("is refused by the operations of the others", () => {
    const array = new source.arrays.FloatArray(16);
    for (const { name, arrays } of precisions.filter((other) => other !== source)) {
      const error = new TypeError(`add: b is not an array of ${name}; convert it with FloatArray.from`);
      expect(() => arrays.add(new arrays.FloatArray(16), array)).toThrow(error);
    }
  });
});

test("plain loops give the bits of the kernels, where there is no WebAssembly", () => {
  const operands = precisions.map(({ name, layout }) => {
    const inputs = new Inputs(layout, "loops");
    const column = () => times(400, (index) => (index < 200 ? inputs.any() : inputs.random.pick(specialsOf(layout))));
    return { name, columns: times(3, () => toHex(layout, column())) };
  });
  const run = (...flags) => {
    const script = fileURLToPath(new URL("array-workload.js", import.meta.url));
    return JSON.parse(execFileSync(process.execPath, [...flags, script], { input: JSON.stringify(operands) }));
  };
  const kernels = run();
  expect(kernels.hasWebAssembly).toBe(true);
  expect(run("--no-expose-wasm")).toEqual({ ...kernels, hasWebAssembly: false });
});
