import { execFileSync } from "node:child_process";
import type { ArrayApi, FormulaApi } from "@binade/constraints";
import { compare, note, task, type Timer, wanted } from "../harness.js";
import { type Api, operands, PRECISIONS } from "../operands.js";
import { buildPeer } from "../peers/build.js";
import { calls, mandelbrot, ORBIT_STEPS } from "../programs.js";

const LENGTH = 2 ** 20;

const BY_FORMULA = "const { re, im } = step(x, y, a, b);";
const BY_CALC = "const re = calc`${x}^2 - ${y}^2 + ${a}`, im = calc`2 * ${x} * ${y} + ${b}`;";

function compareGcc(ours: Timer): void {
  const name = "f128 formula, against GCC";
  if (!wanted(name)) return;
  const program = buildPeer("quad-mandelbrot");
  if (program === undefined) return note(name, "skipped: it needs gcc with __float128");
  // It runs once, and not in turns: after each fork, every page of our heap would fault again.
  const time = Number(execFileSync(program, [String(ORBIT_STEPS)]));
  compare({ name, ours, peerName: "GCC __float128", peer: () => time, atMost: 0.8 });
}

/** The target for the formats up to f64, and that for f128. */
function target(api: Api, native: number, quad: number): number | undefined {
  if (api.BITS <= 64) return native;
  return api.BITS === 128 ? quad : undefined;
}

function compareSteps(api: Api, { calc, formula }: FormulaApi<unknown>): void {
  const { add, sub, mul } = api;
  const step = formula(["x", "y", "a", "b"], { re: "x*x - y*y + a", im: "2*x*y + b" });
  const nested = { peerName: "the nested calls", peer: mandelbrot(calls({ add, sub, mul }, api)) };
  const byFormula = mandelbrot(calls({ step }, api), BY_FORMULA);

  compare({ name: `${api.NAME} formula`, ours: byFormula, ...nested, atMost: target(api, 1.2, 0.7) });
  compare({
    name: `${api.NAME} calc`,
    ours: mandelbrot(calls({ calc }, api), BY_CALC),
    ...nested,
    atMost: target(api, 3, 1.1),
  });
  if (api.BITS === 128) compareGcc(byFormula);
}

function compareApply(api: Api, { apply, formula }: FormulaApi<unknown>, arrays: ArrayApi<unknown>): void {
  const name = `${api.NAME} apply`;
  if (!wanted(name)) return;
  const { FloatArray, add, mul } = arrays;
  const xs = FloatArray.from(operands(api, "x", 0.1, 10, LENGTH));
  const out = new FloatArray(LENGTH);
  const polynomial = formula(["x"], "((0.3 * x + 0.7) * x + 1.1) * x");
  const [a, b, c] = ["0.3", "0.7", "1.1"].map(api.parse);
  compare({
    name,
    ours: task(() => apply(polynomial, [xs], out), LENGTH),
    peerName: "the five array calls",
    peer: task(() => mul(add(mul(add(mul(xs, a, out), b, out), xs, out), c, out), xs, out), LENGTH),
    atMost: target(api, 0.6, 1),
  });
}

for (const [name, api] of Object.entries(PRECISIONS)) {
  const formulas = await import(`@binade/${name}/formula`);
  compareSteps(api, formulas);
  compareApply(api, formulas, await import(`@binade/${name}/array`));
}
