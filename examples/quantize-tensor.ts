// Reads a tensor from a safetensors file, and reports its size and error in each small format. The tensor may be plain, FP8
// with scales for tiles or rows, or gpt-oss's pair of blocks and scales. With no file, it writes one with all three.
// Usage: npx tsx examples/quantize-tensor.ts [COUNT | FILE TENSOR]
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as minifloat from "@binade/minifloat";
import { dequantize, encodeArray, formatOf, packNibbles, quantizeMx, quantizeNvfp4 } from "@binade/minifloat";
import { namesIn, readTensor, type Stored, TILE, writeTensors } from "./safetensors.js";
import { makeWeights } from "./weights.js";

const { float16, float4_e2m1fn, float8_e4m3fn } = minifloat;
const TYPES = ["F16", "BF16", "F8_E4M3", "F8_E5M2", "F8_E4M3FNUZ", "F8_E5M2FNUZ", "F6_E2M3", "F6_E3M2", "F4"];

/** Those of the sample: five MX blocks, or a tile and a short one. */
const COLUMNS = 160;

const greatestOf = (values: Float32Array): number => values.reduce((sofar, x) => Math.max(sofar, Math.abs(x)), 0);
const lengthOf = (values: Float32Array): number => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));

/** The single that takes the greatest of some weights to the greatest value of a format. */
const scaleFor = (greatest: number, { max }: minifloat.Format): number => Math.fround(greatest / max) || 1;

function errorOf(restored: Float32Array, tensor: Float32Array): string {
  const error = lengthOf(tensor.map((x, index) => x - restored[index]));
  return (error === 0 ? 0 : error / lengthOf(tensor)).toExponential(2);
}

/** A matrix in E4M3, with a scale for each tile. */
function tiled(matrix: Float32Array, rows: number): Record<string, Stored> {
  const shape = [Math.ceil(rows / TILE), Math.ceil(COLUMNS / TILE)];
  const runs = Array.from({ length: rows * shape[1] }, (_, run) => {
    const [row, across] = [Math.floor(run / shape[1]), run % shape[1]];
    const start = row * COLUMNS + across * TILE;
    const values = matrix.subarray(start, Math.min(start + TILE, (row + 1) * COLUMNS));
    return { values, tile: Math.floor(row / TILE) * shape[1] + across };
  });
  const greatest = new Float32Array(shape[0] * shape[1]);
  for (const { values, tile } of runs) greatest[tile] = Math.max(greatest[tile], greatestOf(values));
  const scales = greatest.map((x) => scaleFor(x, float8_e4m3fn));
  const codes = runs.map(({ values, tile }) =>
    encodeArray(float8_e4m3fn, values, { scale: scales[tile], saturate: true }),
  );
  return {
    tiles: { dtype: "F8_E4M3", shape: [rows, COLUMNS], bytes: Buffer.concat(codes) },
    tiles_scale_inv: { dtype: "F32", shape, bytes: new Uint8Array(scales.buffer) },
  };
}

/** Stores `weights` in three ways, reads each back, and gives those that were stored as float16. */
function throughSample(file: string, weights: Float32Array): Float32Array {
  const rows = Math.ceil(weights.length / COLUMNS);
  const matrix = new Float32Array(rows * COLUMNS);
  matrix.set(weights);
  const { codes, scales } = quantizeMx(float4_e2m1fn, matrix);
  writeTensors(file, {
    plain: { dtype: "F16", shape: [weights.length], bytes: new Uint8Array(encodeArray(float16, weights).buffer) },
    ...tiled(matrix, rows),
    pair_blocks: { dtype: "U8", shape: [rows, COLUMNS / 32, 16], bytes: packNibbles(codes) },
    pair_scales: { dtype: "U8", shape: [rows, COLUMNS / 32], bytes: scales },
  });
  console.log(`Read from FP8 tiles, the error is ${errorOf(readTensor(file, "tiles"), weights)}.`);
  console.log(`Read from gpt-oss's pair, the error is ${errorOf(readTensor(file, "pair"), weights)}.`);
  return readTensor(file, "plain");
}

function chosenTensor(): Float32Array {
  const [file, name] = process.argv.slice(2);
  if (name !== undefined) return readTensor(file, name);
  if (file !== undefined && existsSync(file)) {
    throw new RangeError(`Name a TENSOR after the file. It has:\n${namesIn(file).join("\n")}`);
  }
  const folder = mkdtempSync(join(tmpdir(), "binade-"));
  try {
    return throughSample(join(folder, "model.safetensors"), makeWeights());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const tensor = chosenTensor();
const greatest = greatestOf(tensor);
if (!Number.isFinite(greatest)) throw new RangeError("The tensor has a NaN or an infinity, so no scale fits it");
console.log(`${tensor.length} weights, of magnitudes up to ${greatest.toPrecision(6)}.\n`);
console.log(`${"format".padEnd(16)} ${"bytes".padStart(9)}  relative RMS error`);

function report(name: string, record: minifloat.Quantized): void {
  const { format, codes, scales = [], tensorScale } = record;
  const bytes = Math.ceil((codes.length * format.bits) / 8) + scales.length + (tensorScale === undefined ? 0 : 4);
  console.log(`${name.padEnd(16)} ${String(bytes).padStart(9)}  ${errorOf(dequantize(record), tensor)}`);
}

// Weights lie far below 1, where a small format has few values or none. So each gets one scale for the tensor.
for (const format of TYPES.flatMap((type) => formatOf(type) ?? [])) {
  const scale = format.bits < 16 ? scaleFor(greatest, format) : undefined;
  report(format.name, { format, codes: encodeArray(format, tensor, { scale, saturate: true }), tensorScale: scale });
}

// These have a scale of one byte for each 32 weights, and for each 16.
report("MXFP4", quantizeMx(float4_e2m1fn, tensor));
report("NVFP4", quantizeNvfp4(tensor));
