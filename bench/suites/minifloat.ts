// @binade/minifloat on 2^20 values, beside the simplest thing that a loader can do: a loop through a table of 256.
import * as minifloat from "@binade/minifloat";
import { Random } from "@binade/oracle/random";
import { compare, loop, SIZE, task } from "../harness.js";

const { decodeArray, dequantize, encodeArray, packNibbles, quantizeMx, unpackNibbles } = minifloat;
const { fromGguf, packBits, quantizeNvfp4, swapNibbles, unpackBits } = minifloat;
const { bfloat16, float4_e2m1fn, float6_e2m3fn, float8_e4m3fn } = minifloat;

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

/** The target for every layout: 1.5 times 4.7, the ratio of NVFP4 when a plain loop scales it. */
const READING = 7;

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
row("quantizeMx FP4, ceil", () => quantizeMx(float4_e2m1fn, singles, { scaleRounding: "ceil" }), 6);
row("encodeArray E4M3, scale", () => encodeArray(float8_e4m3fn, singles, { scale: 3 / 448 }), READING);
compare({
  name: "quantizeNvfp4",
  ours: task(() => quantizeNvfp4(singles), COUNT),
  peerName: "quantizeMx",
  peer: task(() => quantizeMx(float4_e2m1fn, singles), COUNT),
  atMost: 3,
  rounds,
});

const shape = [1024, COUNT / 1024];
const fp8 = { format: float8_e4m3fn, codes: bytes };
const records = {
  MXFP4: mx,
  NVFP4: { ...nv, tensorScale: Math.fround(0.1) },
  "NVFP4, double scale": { ...nv, tensorScale: 0.1 },
  "NVFP4, divisor": { ...nv, tensorDivisor: Math.fround(896.1) },
  "FP8, one scale": { ...fp8, tensorScale: Math.fround(0.1) },
  "FP8, rows": { ...fp8, shape, blockSize: [1, shape[1]], scales: singles.subarray(0, shape[0]) },
  "FP8, tiles": { ...fp8, shape, blockSize: [128, 128], scales: singles.subarray(0, COUNT / 128 ** 2) },
};
for (const [name, record] of Object.entries(records)) row(`dequantize ${name}`, () => dequantize(record, out), READING);

// Any bytes are GGUF blocks, and these give scales of a usual size.
const gguf = Uint8Array.from({ length: (COUNT / 64) * 36 }, () => random.integer(0x60, 0x7f));
const sixes = encodeArray(float6_e2m3fn, singles);
const stream = packBits(sixes, 6);
const readers = {
  "GGUF's MXFP4": () => fromGguf("MXFP4", gguf.subarray(0, (COUNT / 32) * 17)),
  "GGUF's NVFP4": () => fromGguf("NVFP4", gguf),
  "gpt-oss's MXFP4": () => ({ ...mx, codes: unpackNibbles(packed) }),
  "ComfyUI's NVFP4": () => ({ ...records.NVFP4, codes: unpackNibbles(swapNibbles(packed)) }),
  "ONNX's FP6": () => ({ format: float6_e2m3fn, codes: unpackBits(stream, 6, COUNT) }),
};
for (const [name, read] of Object.entries(readers)) row(`read ${name}`, () => dequantize(read(), out), READING);

row("packBits 6", () => packBits(sixes, 6));
row("packNibbles", () => packNibbles(mx.codes));
row("unpackNibbles", () => unpackNibbles(packed));

for (const [name, operands] of Object.entries({ decode: bytes, encode: doubles, round: doubles })) {
  const scope = { run: minifloat[name as "decode"], format: float8_e4m3fn, a: operands.slice(0, SIZE) };
  compare({ name: `${name} E4M3, a call`, ours: loop("run(format, a[i])", scope), ...peer });
}
