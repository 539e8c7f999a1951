// The math of f16, bf16, f32 and f64 beside the engine's, and beside @stdlib's where the engine has none.
import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { compare, loop, wanted } from "../harness.js";
import {
  compareWithKin,
  MATH_NAMES,
  mathArguments,
  type MathName,
  MOST_USED,
  noteFallbacks,
  type Range,
  RANGES,
  rowName,
  SECOND_MOST_USED,
} from "../math-arguments.js";
import { type Api, PRECISIONS } from "../operands.js";

const { f16, bf16, f32, f64 } = PRECISIONS;
const STDLIB = { erf, erfc, gamma, gammaln };

/** A peer's name, its code, and whether it is one function of `Math`, against which we have a target. */
interface Peer {
  readonly name: string;
  readonly code: string;
  readonly hasTarget: boolean;
}

function peerOf(name: MathName, args: string): Peer {
  const engine = (method: string, list = args): Peer => ({
    name: `Math.${method}`,
    code: `Math.${method}(${list})`,
    hasTarget: true,
  });
  const formula = (code: string): Peer => ({ name: code.replaceAll("[i]", ""), code, hasTarget: false });
  const stdlib = (method: string): Peer => ({
    name: `@stdlib ${method}`,
    code: `${method}(${args})`,
    hasTarget: false,
  });

  const peers: Partial<Record<MathName, Peer>> = {
    exp2: engine("pow", "2, a[i]"),
    powi: engine("pow"),
    ln: engine("log"),
    ln1p: engine("log1p"),
    log: formula("Math.log(a[i]) / Math.log(b[i])"),
    sinCos: formula("[Math.sin(a[i]), Math.cos(a[i])]"),
    toDegrees: formula("a[i] * (180 / Math.PI)"),
    toRadians: formula("a[i] * (Math.PI / 180)"),
    erf: stdlib("erf"),
    erfc: stdlib("erfc"),
    gamma: stdlib("gamma"),
    lnGamma: stdlib("gammaln"),
  };
  return peers[name] ?? engine(name);
}

function target(api: Api, name: MathName): number {
  const [mostUsed, other] = api === f64 ? [1.05, SECOND_MOST_USED.includes(name) ? 1.3 : 1.8] : [1, 1.5];
  return MOST_USED.includes(name) ? mostUsed : other;
}

/** Several functions share a loop, and with it the engine's budget for inlining. */
function compareTogether(api: Api): void {
  const [a] = mathArguments(api, "exp", "usual");
  const { exp, sin, cos, ln } = api;
  compare({
    name: `${api.NAME} exp, sin, cos and ln`,
    ours: loop("exp(a[i]) + sin(a[i]) + cos(a[i]) + ln(a[i])", { exp, sin, cos, ln, a }),
    peerName: "Math's four",
    peer: loop("Math.exp(a[i]) + Math.sin(a[i]) + Math.cos(a[i]) + Math.log(a[i])", { a }),
    atMost: api === f64 ? 1.1 : 1.5,
  });
}

function compareMath(api: Api, name: MathName, range: Range): void {
  const row = rowName(api, name, range);
  if (!wanted(row) || compareWithKin(api, name, range)) return;
  const [a, b] = mathArguments(api, name, range);
  const args = b === undefined ? "a[i]" : "a[i], b[i]";
  const peer = peerOf(name, args);
  compare({
    name: row,
    ours: loop(name === "lnGamma" ? `run(${args})[0]` : `run(${args})`, { run: api[name], a, b }),
    peerName: peer.name,
    peer: loop(peer.code, { ...STDLIB, a, b }),
    atMost: range === "usual" && peer.hasTarget ? target(api, name) : peer.hasTarget || name in STDLIB ? 3 : undefined,
  });
}

for (const api of [f32, f64]) compareTogether(api);

const rows = RANGES.flatMap((range) =>
  [f16, bf16, f32, f64].flatMap((api) => MATH_NAMES.map((name) => ({ api, name, range }))),
);
for (const { api, name, range } of rows) compareMath(api, name, range);
for (const { api, name, range } of rows) await noteFallbacks(api, name, range);
