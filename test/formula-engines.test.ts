// Formulas against the nested calls, in every precision and by each way of running them.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const NO_CODE = "--disallow-code-generation-from-strings";
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));

test.each([
  ["as they are", [], ["400"]],
  ["with no code generation", [NO_CODE], ["100"]],
  ["with no WebAssembly", [], ["60", "no-wasm"]],
  ["with neither", [NO_CODE], ["50", "no-wasm"]],
])("random formulas have the bits of the nested calls, %s", (_, flags, args) => {
  expect(node(...flags, "--import", "tsx", "test/formula-workload.ts", ...args)).toEqual([]);
});

test.each(["f128", "f256"])("in %s, arithmetic and choices take one call into WebAssembly", (name) => {
  const program = `
    import { from, toNumber } from "@binade/${name}";
    import { formula } from "@binade/${name}/formula";

    const calls = [];
    const { Instance } = WebAssembly;
    const counted = ([key, value]) => [key, value.call ? (...args) => (calls.push(key), value(...args)) : value];
    WebAssembly.Instance = function (module) {
      this.exports = Object.fromEntries(Object.entries(new Instance(module).exports).map(counted));
    };
    const step = formula(["x", "y"], { size: "sqrt(x^2 + y^2)", capped: "size > 4 && x != 0 ? -size / 2 : abs(y)" });
    calls.length = 0;
    console.log(JSON.stringify([Object.values(step(from(3), from(4))).map(toNumber), calls]));
  `;
  expect(node("--input-type=module", "--eval", program)).toEqual([[5, -2.5], ["run"]]);
});
