// Writes a safetensors file, reads a tensor back from it, and reports its size and error in each small format.
// Usage: npx tsx examples/quantize-tensor.ts [COUNT]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as minifloat from "@binade/minifloat";
import { decodeArray, dequantize, encodeArray, type Format, packNibbles, quantizeMx } from "@binade/minifloat";
import { makeWeights } from "./weights.js";

/** The signed formats, by their `dtype` in safetensors. */
const FORMATS: Record<string, Format> = {
  F16: minifloat.float16,
  BF16: minifloat.bfloat16,
  F8_E4M3: minifloat.float8_e4m3fn,
  F8_E5M2: minifloat.float8_e5m2,
  F8_E4M3FNUZ: minifloat.float8_e4m3fnuz,
  F8_E5M2FNUZ: minifloat.float8_e5m2fnuz,
  F6_E2M3: minifloat.float6_e2m3fn,
  F6_E3M2: minifloat.float6_e3m2fn,
  F4: minifloat.float4_e2m1fn,
};

/** A file is the length of a JSON header in 8 little-endian bytes, that header, and the tensors' bytes. */
const LENGTH_BYTES = 8;

function writeTensor(file: string, name: string, values: Float32Array): void {
  const codes = encodeArray(minifloat.float16, values);
  const json = JSON.stringify({ [name]: { dtype: "F16", shape: [codes.length], data_offsets: [0, codes.byteLength] } });
  const header = Buffer.from(json.padEnd(8 * Math.ceil(json.length / 8)));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeBigUInt64LE(BigInt(header.length));
  writeFileSync(file, Buffer.concat([length, header, new Uint8Array(codes.buffer)]));
}

function readTensor(file: string, name: string): Float32Array {
  const contents = readFileSync(file);
  const dataStart = LENGTH_BYTES + Number(contents.readBigUInt64LE());
  const header = JSON.parse(contents.toString("utf8", LENGTH_BYTES, dataStart));
  const { dtype, data_offsets: offsets }: { dtype: string; data_offsets: [number, number] } = header[name];
  // A copy, since a Uint16Array must start at an even offset.
  const bytes = new Uint8Array(contents.subarray(dataStart + offsets[0], dataStart + offsets[1]));

  const format = FORMATS[dtype];
  if (format?.bits === 16) return decodeArray(format, new Uint16Array(bytes.buffer));
  if (format?.bits === 8) return decodeArray(format, bytes);
  if (format?.bits === 4) return decodeArray(format, minifloat.unpackNibbles(bytes));
  throw new RangeError(`${name} is of type ${dtype}, which this example does not read`);
}

const folder = mkdtempSync(join(tmpdir(), "binade-"));
const file = join(folder, "model.safetensors");
let tensor: Float32Array;
try {
  writeTensor(file, "weight", makeWeights());
  tensor = readTensor(file, "weight");
} finally {
  rmSync(folder, { recursive: true });
}

const length = (values: Float32Array): number => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));

function report(name: string, bytes: number, restored: Float32Array): void {
  const error = length(restored.map((x, index) => x - tensor[index])) / length(tensor);
  console.log(`${name.padEnd(16)} ${String(bytes).padStart(9)}  ${error.toExponential(2)}`);
}

console.log(`${tensor.length} weights, read as float16.\n`);
console.log(`${"format".padEnd(16)} ${"bytes".padStart(9)}  relative RMS error`);

// Weights lie far below 1, where a small format has few values or none. So, as FP8 checkpoints do, each gets one scale
// for the tensor, a single, which takes the greatest weight to the format's greatest value.
const greatest = tensor.reduce((sofar, x) => Math.max(sofar, Math.abs(x)), 0);
for (const format of Object.values(FORMATS)) {
  const isScaled = format.bits < 16;
  const scale = isScaled ? Math.fround(greatest / format.max) : 1;
  const scaled = Float64Array.from(tensor, (x) => x / scale);
  const codes = encodeArray(format, scaled, { saturate: true });
  const bytes = Math.ceil((codes.length * format.bits) / 8) + (isScaled ? 4 : 0);
  const restored = decodeArray(format, codes).map((x) => x * scale);
  report(format.name, bytes, restored);
}

// MXFP4 has a scale of one byte, in float8_e8m0fnu, for each 32 weights.
const blocks = quantizeMx(minifloat.float4_e2m1fn, tensor);
report("MXFP4", packNibbles(blocks.codes).length + blocks.scales.length, dequantize(blocks));
