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

/** Its arrays are constants of the module, which makes it up to four times as fast in V8 as one that takes them. */
function lookUp(): void {
  for (let index = 0; index < COUNT; index++) out[index] = table[bytes[index]];
}

const peer = { peerName: "a table loop", peer: task(lookUp, COUNT) };

/** Until the collector has freed some results, each new one waits for the system to map its pages. */
const rounds = 200;

function row(name: string, run: () => unknown, atMost?: number): void {
  compare({ name, ours: task(run, COUNT), ...peer, atMost, rounds });
}

row("decodeArray E4M3", () => decodeArray(float8_e4m3fn, bytes, out), 1.2);
row("decodeArray E2M1", () => decodeArray(float4_e2m1fn, mx.codes, out), 1.2);
row("decodeArray bfloat16", () => decodeArray(bfloat16, halves, out), 1.2);
row("decodeArray E4M3, a new array", () => decodeArray(float8_e4m3fn, bytes));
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
  compare({ name: `${name} E4M3, a call`, ours: loop("run(format, a[i])", scope), ...peer });
}
