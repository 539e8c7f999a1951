// Whole programs of nested calls in each precision, beside the same program written for a peer.
import { execFileSync } from "node:child_process";
import { ddAddDd, ddDiffDd, ddDivDd, ddMultDd, ddSqrt } from "double-double";
import { compare, note, type Timer, wanted } from "../harness.js";
import { type Api, PRECISIONS } from "../operands.js";
import { buildPeer } from "../peers/build.js";
import { BODIES, BODY_STEPS, calls, type Dialect, fiveBodies, mandelbrot, ORBIT_STEPS } from "../programs.js";

const { f16, bf16, f32, f64, f128, f256 } = PRECISIONS;

const PROGRAMS = [
  { name: "five-body step", time: fiveBodies, inC: ["quad-bodies", String(BODY_STEPS), ...BODIES] },
  { name: "Mandelbrot step", time: mandelbrot, inC: ["quad-mandelbrot", String(ORBIT_STEPS)] },
];

const SYMBOLS = { add: "+", sub: "-", mul: "*", div: "/" };

/** JavaScript's operators, with each result passed to the function called `round`, if there is one. */
function operators(api: Api, round = ""): Dialect {
  return {
    write: (operation, a, b) =>
      `${round}(${operation === "sqrt" ? `Math.sqrt(${a})` : `${a} ${SYMBOLS[operation]} ${b}`})`,
    scope: {},
    parse: api.parse,
    toNumber: api.toNumber,
  };
}

/** A double-double is an array of its low part and its high one. */
const DOUBLE_DOUBLE = calls(
  { add: ddAddDd, sub: ddDiffDd, mul: ddMultDd, div: ddDivDd, sqrt: ddSqrt },
  { parse: (text) => [0, Number(text)], toNumber: (value) => (value as number[])[1] },
);

function ours(api: Api): Dialect {
  const { add, sub, mul, div, sqrt } = api;
  return calls({ add, sub, mul, div, sqrt }, api);
}

/** A program in C runs once, and not in turns: after each fork, every page of our heap would fault again. */
function timeInC([name, ...args]: string[]): Timer | undefined {
  const program = buildPeer(name, "-lquadmath");
  if (program === undefined) return undefined;
  const time = Number(execFileSync(program, args));
  return () => time;
}

for (const { name: program, time, inC } of PROGRAMS) {
  const rows: [Api, string, () => Timer | undefined][] = [
    [f64, "operators", () => time(operators(f64))],
    [f32, "Math.fround", () => time(operators(f32, "Math.fround"))],
    [f16, "Math.f16round", () => ("f16round" in Math ? time(operators(f16, "Math.f16round")) : undefined)],
    [f16, "Math.fround", () => time(operators(f32, "Math.fround"))],
    [bf16, "Math.fround", () => time(operators(f32, "Math.fround"))],
    [f128, "GCC __float128", () => timeInC(inC)],
    [f128, "double-double", () => time(DOUBLE_DOUBLE)],
    [f256, "our f128", () => time(ours(f128))],
  ];
  for (const [api, peerName, makePeer] of rows) {
    const name = `${api.NAME} ${program}`;
    if (!wanted(name)) continue;
    const peer = makePeer();
    if (peer === undefined) note(name, `skipped: there is no ${peerName} here`);
    else compare({ name, ours: time(ours(api)), peerName, peer });
  }
}
