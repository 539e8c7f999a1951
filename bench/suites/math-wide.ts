// The math of f128 beside GCC's libquadmath, which is native code, and that of f256 beside MPFR at 237 bits.
import { takesInteger } from "@binade/oracle/math";
import { allocate, mpfr } from "@binade/oracle/mpfr";
import { best, compare, loop, note, showTime, SIZE, type Timer, wanted } from "../harness.js";
import {
  type Columns,
  compareWithKin,
  MATH_NAMES,
  mathArguments,
  type MathName,
  MOST_USED,
  noteFallbacks,
  type Range,
  RANGES,
  rowName,
} from "../math-arguments.js";
import { type Api, PRECISIONS, toMpfr } from "../operands.js";
import { buildQuadmath } from "../peers/quadmath.js";

const { f128, f256 } = PRECISIONS;
const IN_NEITHER_PEER: MathName[] = ["log", "toDegrees", "toRadians"];

/** MPFR takes milliseconds to reduce a vast angle, so the rows of f256's whole domain have few operands. */
const FEW = 32;

const quadmath = buildQuadmath();

interface Peer {
  readonly peerName: string;
  readonly peer: Timer;
}

/** The same function in libquadmath, or why there is none. */
function quadmathPeer(name: MathName, [a, b = a]: Columns): Peer | string {
  if (quadmath === undefined) return "gcc or libquadmath is missing";
  if (takesInteger(name) || IN_NEITHER_PEER.includes(name)) return "not in libquadmath";

  const names: Partial<Record<MathName, string>> = { ln: "log", ln1p: "log1p", gamma: "tgamma", lnGamma: "lgamma" };
  const peerName = `${names[name] ?? name.toLowerCase()}q`;
  return { peerName, peer: quadmath(peerName, a.map(f128.toNeBytes), b.map(f128.toNeBytes)) };
}

/** The same function in MPFR, or why there is none. */
function mpfrPeer(name: MathName, [a, b]: Columns): Peer | string {
  if (IN_NEITHER_PEER.includes(name)) return "not in MPFR";

  const names: Partial<Record<MathName, string>> = {
    ln: "log",
    ln1p: "log1p",
    powi: "pow_si",
    sinCos: "sin_cos",
    lnGamma: "lgamma",
  };
  const peerName = `mpfr_${names[name] ?? name}`;
  const results = name === "sinCos" || name === "lnGamma" ? "result, other" : "result";
  const scope = {
    run: mpfr[peerName as keyof typeof mpfr],
    result: allocate(f256.MANTISSA_DIGITS),
    other: name === "lnGamma" ? mpfr.malloc(4) : allocate(f256.MANTISSA_DIGITS),
    a: toMpfr(f256, a),
    b: b === undefined || takesInteger(name) ? b : toMpfr(f256, b),
  };
  return { peerName, peer: loop(`run(${results}, ${argumentsOf(b)}, 0)`, scope, a.length) };
}

function argumentsOf(second: unknown[] | undefined): string {
  return second === undefined ? "a[i]" : "a[i], b[i]";
}

function compareMath(api: Api, name: MathName, range: Range): void {
  const row = rowName(api, name, range);
  if (!wanted(row) || compareWithKin(api, name, range)) return;
  const [a, b] = mathArguments(api, name, range, "math", api === f256 && range === "whole" ? FEW : SIZE);
  const ours = loop(`run(${argumentsOf(b)})`, { run: api[name], a, b }, a.length);
  const peer = (api === f128 ? quadmathPeer : mpfrPeer)(name, [a, b]);
  if (typeof peer === "string") return note(row, `${showTime(best(ours)[0]).padStart(9)}  no peer: ${peer}`);

  const target = MOST_USED.includes(name) ? 0.5 : 1;
  compare({ name: row, ours, ...peer, atMost: range === "usual" ? target : undefined });
}

const rows = RANGES.flatMap((range) => [f128, f256].flatMap((api) => MATH_NAMES.map((name) => ({ api, name, range }))));
for (const { api, name, range } of rows) compareMath(api, name, range);
for (const { api, name, range } of rows) await noteFallbacks(api, name, range);
