// @binade/minifloat on 2^20 values, beside the simplest thing that a loader can do: a loop through a table of 256.
import * as minifloat from "@binade/minifloat";
import { Random } from "@binade/oracle/random";
import { compare, loop, SIZE, task } from "../harness.js";

const { decodeArray, dequantize, encodeArray, packNibbles, quantizeMx, unpackNibbles } = minifloat;
const { bfloat16, float4_e2m1fn, float8_e4m3fn } = minifloat;

const COUNT = 2 ** 20;
const random = new Random("minifloat");

// Bell-shaped like weights, so that signs are unpredictable and many values are subnormal.
const doubles = Float64Array.from({ length: COUNT }, () => 3 * (random.fraction() - random.fraction()) ** 3);
const singles = Float32Array.from(doubles);
const plain = Array.from(doubles);
const bytes = encodeArray(float8_e4m3fn, singles);
const halves = encodeArray(bfloat16, singles);
const mx = quantizeMx(float4_e2m1fn, singles);
const packed = packNibbles(mx.codes);
const nv = { ...mx, scales: bytes.subarray(0, COUNT / 16), scaleFormat: float8_e4m3fn, blockSize: 16 };
const table = decodeArray(float8_e4m3fn, [...Array(256).keys()]);
const out = new Float32Array(COUNT);

function lookUp(values: Float32Array, codes: Uint8Array, results: Float32Array): void {
  for (let index = 0; index < codes.length; index++) results[index] = values[codes[index]];
}

function row(name: string, run: () => unknown, atMost?: number): void {
  const peer = task(() => lookUp(table, bytes, out), COUNT);
  compare({ name, ours: task(run, COUNT), peerName: "a table loop", peer, atMost });
}

row("decodeArray E4M3", () => decodeArray(float8_e4m3fn, bytes, out), 1.2);
row("decodeArray E2M1", () => decodeArray(float4_e2m1fn, mx.codes, out), 1.2);
row("decodeArray bfloat16", () => decodeArray(bfloat16, halves, out), 1.2);
compare({
  name: "decodeArray E4M3, no out",
  ours: task(() => decodeArray(float8_e4m3fn, bytes), COUNT),
  peerName: "the loop, into a new array",
  peer: task(() => lookUp(table, bytes, new Float32Array(COUNT)), COUNT),
  atMost: 1.2,
});
row("encodeArray E4M3", () => encodeArray(float8_e4m3fn, singles), 3);
row("encodeArray E2M1", () => encodeArray(float4_e2m1fn, singles), 3);
row("encodeArray bfloat16", () => encodeArray(bfloat16, singles), 3);
row("encodeArray E4M3, floor", () => encodeArray(float8_e4m3fn, singles, { rounding: "floor" }), 3);
row("encodeArray E4M3, doubles", () => encodeArray(float8_e4m3fn, doubles));
row("encodeArray E4M3, plain array", () => encodeArray(float8_e4m3fn, plain));
row("encodeArray E4M3, stochastic", () => encodeArray(float8_e4m3fn, singles, { rounding: "stochastic" }));
row("quantizeMx FP4", () => quantizeMx(float4_e2m1fn, singles), 6);
row("dequantize MXFP4", () => dequantize(mx, out));
row("dequantize NVFP4", () => dequantize({ ...nv, tensorScale: Math.fround(0.1) }, out));
row("dequantize NVFP4, double scale", () => dequantize({ ...nv, tensorScale: 0.1 }, out));
row("packNibbles", () => packNibbles(mx.codes));
row("unpackNibbles", () => unpackNibbles(packed));

for (const [name, operands] of Object.entries({ decode: bytes, encode: doubles, round: doubles })) {
  const scope = { run: minifloat[name as "decode"], format: float8_e4m3fn, a: operands.slice(0, SIZE) };
  const peer = task(() => lookUp(table, bytes, out), COUNT);
  compare({ name: `${name} E4M3, a call`, ours: loop("run(format, a[i])", scope), peerName: "a table loop", peer });
}
