// `./complex` in f64 beside complex.js, which does not round correctly, and in f128 beside GCC, which is native code.
import type { ComplexApi, ComplexOf } from "@binade/constraints";
import { Complex } from "complex.js";
import { best, compare, loop, note, showTime, wanted } from "../harness.js";
import { type Api, operands, PRECISIONS } from "../operands.js";
import { buildQuadmath } from "../peers/quadmath.js";

/** Each function's name in the two peers, and the greatest ratio to GCC that we accept. */
const FUNCTIONS = {
  mul: { method: "mul", quad: "__multc3", atMost: 1 },
  div: { method: "div", quad: "__divtc3", atMost: 1 },
  sqrt: { method: "sqrt", quad: "csqrtq", atMost: 1 },
  exp: { method: "exp", quad: "cexpq", atMost: 0.5 },
  ln: { method: "log", quad: "clogq", atMost: 0.5 },
  sin: { method: "sin", quad: "csinq", atMost: 0.5 },
  pow: { method: "pow", quad: "cpowq", atMost: 0.5 },
};
const BINARY = ["mul", "div", "pow"];

const quadmath = buildQuadmath();

/** Numbers whose parts lie from -4 to 4. */
function complexOperands(real: Api, api: ComplexApi<unknown>, seed: string): ComplexOf<unknown>[] {
  const [re, im] = ["re", "im"].map((part) => operands(real, seed + part, -4, 4));
  return re.map((part, index) => api.complex(part, im[index]));
}

for (const [format, real] of Object.entries(PRECISIONS)) {
  for (const [name, { method, quad, atMost }] of Object.entries(FUNCTIONS)) {
    const row = `${format} complex ${name}`;
    if (!wanted(row)) continue;
    const api: ComplexApi<unknown> = await import(`@binade/${format}/complex`);
    const [a, b] = ["first", "second"].map((seed) => complexOperands(real, api, seed));
    const second = BINARY.includes(name) ? "b[i]" : "";
    const ours = loop(`run(a[i], ${second})`, { run: api[name as keyof typeof FUNCTIONS], a, b });

    if (format === "f64") {
      const [first, other] = [a, b].map((list) => list.map(({ re, im }) => new Complex(re as number, im as number)));
      const peer = loop(`a[i].${method}(${second})`, { a: first, b: other });
      compare({ name: row, ours, peerName: `complex.js ${method}`, peer, atMost: 2 });
    } else if (format === "f128" && quadmath !== undefined) {
      const [first, other] = [a, b].map((list) => list.flatMap(({ re, im }) => [re, im].map(real.toNeBytes)));
      compare({ name: row, ours, peerName: quad, peer: quadmath(quad, first, other), atMost });
    } else {
      note(row, showTime(best(ours)[0]).padStart(9));
    }
  }
}
