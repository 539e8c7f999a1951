// The array kernel spells its steps on vectors. Here it is compiled with a recorder in place of its rounding test.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MathCases } from "@binade/oracle/math";
import { main } from "assemblyscript/asc";
import { beforeAll, expect, test } from "vitest";
import { f, layout } from "../../subject.js";
import { shares } from "./measure.js";

const NAMES = ["exp", "ln", "sin", "cos", "tanh"];
const COUNT = 2000;
const KERNELS = join(import.meta.dirname, "../../../kernels");

const SOURCES = {
  "entry.ts": `
    import * as lanes from "./array-math/double/functions";
    export { hi, lo, error } from "./array-math/double/settle";
    ${NAMES.map((name) => `export function ${name}(x: f64): f64 { return f64x2.extract_lane(lanes.${name}(f64x2.splat(x)), 1); }`).join("\n")}`,
  "array-math/double/settle.ts": `
    export let hi: f64, lo: f64, error: f64;
    export function settle(head: v128, tail: v128, bound: v128): v128 {
      hi = f64x2.extract_lane(head, 1);
      lo = f64x2.extract_lane(tail, 1);
      error = f64x2.extract_lane(bound, 1);
      return head;
    }`,
};

let kernel;

beforeAll(async () => {
  const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : null);
  const { error, stderr } = await main(
    ["entry.ts", "--enable", "simd", "--runtime", "stub", "--use", "abort=", "--outFile", "out.wasm"],
    {
      readFile: (path) => SOURCES[path.replaceAll("\\", "/")] ?? read(join(KERNELS, path)),
      listFiles: () => [],
      writeFile: (_path, binary) => void (kernel = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports),
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
}, 120_000);

test.each(NAMES)("before rounding, the array kernel's %s errs by less than its bound", (name) => {
  let seen = 0;
  for (const [bits] of new MathCases(layout, name, "lanes").mixed(COUNT)) {
    // tanh leaves out the sign, and stops at 20.
    const x = name === "tanh" ? Math.min(Math.abs(f.fromBits(bits)), 20) : f.fromBits(bits);
    // What underflows is far below the last place.
    if (Number.isNaN(kernel[name](x)) || Math.abs(x) < 2 ** -900) continue;
    const [share] = shares(name, [x], [{ hi: kernel.hi.value, lo: kernel.lo.value, error: kernel.error.value }]);
    if (!(share < 1)) expect.fail(`${name}(${x}) errs by ${share} of its bound`);
    seen++;
  }
  expect(seen).toBeGreaterThan(COUNT / 4);
});
