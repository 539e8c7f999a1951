// Reads the values of a tensor from a safetensors file, with its scales. A file is the length of a JSON header in 8
// little-endian bytes, that header, and the tensors' bytes.
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import {
  decodeArray,
  dequantize,
  float4_e2m1fn,
  float8_e8m0fnu,
  type Format,
  formatOf,
  unpackNibbles,
} from "@binade/minifloat";

/** A tensor as a file holds it. */
export interface Stored {
  readonly dtype: string;
  readonly shape: readonly number[];
  readonly bytes: Uint8Array;
}

type Header = Record<string, { dtype: string; shape: readonly number[]; data_offsets: [number, number] }>;

const LENGTH_BYTES = 8;

/** The side of a tile in FP8 checkpoints. */
export const TILE = 128;

export function writeTensors(file: string, tensors: Record<string, Stored>): void {
  const header: Header = {};
  let end = 0;
  for (const [name, { dtype, shape, bytes }] of Object.entries(tensors)) {
    header[name] = { dtype, shape, data_offsets: [end, end + bytes.length] };
    end += bytes.length;
  }
  const json = Buffer.from(JSON.stringify(header));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeBigUInt64LE(BigInt(json.length));
  writeFileSync(file, Buffer.concat([length, json, ...Object.values(tensors).map(({ bytes }) => bytes)]));
}

/** Part of a file, in a buffer of its own, which any typed array can view. */
function readPart(file: string, start: number, length: number): Buffer {
  const descriptor = openSync(file, "r");
  try {
    if (start + length > fstatSync(descriptor).size)
      throw new RangeError(`${file} is cut short, or is not safetensors`);
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes, 0, length, start);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

/** The tensors that a file lists, and where their bytes begin. */
function readHeader(file: string): { header: Header; start: number } {
  const length = Number(readPart(file, 0, LENGTH_BYTES).readBigUInt64LE());
  const header: Header = JSON.parse(readPart(file, LENGTH_BYTES, length).toString());
  delete header.__metadata__;
  return { header, start: LENGTH_BYTES + length };
}

export const namesIn = (file: string): string[] => Object.keys(readHeader(file).header);

/** The first of `names` that the file has. */
function find(file: string, ...names: string[]): Stored | undefined {
  const { header, start } = readHeader(file);
  const name = names.find((candidate) => Object.hasOwn(header, candidate));
  if (name === undefined) return undefined;
  const { dtype, shape, data_offsets: offsets } = header[name];
  return { dtype, shape, bytes: readPart(file, start + offsets[0], offsets[1] - offsets[0]) };
}

function codesOf({ dtype, bytes }: Stored): { format: Format; codes: ArrayLike<number> } {
  const format = formatOf(dtype);
  if (format?.bits === 16) return { format, codes: new Uint16Array(bytes.buffer) };
  if (format?.bits === 8) return { format, codes: bytes };
  if (format?.bits === 4) return { format, codes: unpackNibbles(bytes) };
  throw new RangeError(`This example does not read the type ${dtype}`);
}

function valuesOf(tensor: Stored): Float32Array {
  if (tensor.dtype === "F32") return new Float32Array(tensor.bytes.buffer);
  const { format, codes } = codesOf(tensor);
  return decodeArray(format, codes);
}

/** Codes with a scale for the tensor, for each row, or for each tile. */
function scaled(tensor: Stored, stored: Stored): Float32Array {
  const scales = valuesOf(stored);
  if (scales.length === 1) return dequantize({ ...codesOf(tensor), tensorScale: scales[0] });
  const { shape } = tensor;
  const isByRow = stored.shape[0] === shape[0] && scales.length === shape[0];
  if (isByRow) return dequantize({ ...codesOf(tensor), scales, shape, blockSize: [1, shape[1]] });

  const [found, needed] = [stored.shape, shape.map((size) => Math.ceil(size / TILE))].map((sizes) =>
    sizes.join(" by "),
  );
  if (found !== needed) throw new RangeError(`Tiles of ${TILE} by ${TILE} need ${needed} scales, not ${found}`);
  return dequantize({ ...codesOf(tensor), scales, shape, blockSize: [TILE, TILE] });
}

/** The tensor `name`, times `name_scale_inv` or `name_scale` if the file has one; or gpt-oss's pair, by its stem or either name. */
export function readTensor(file: string, name: string): Float32Array {
  const tensor = find(file, name);
  if (tensor !== undefined && tensor.dtype !== "U8") {
    const scales = find(file, `${name}_scale_inv`, `${name}_scale`);
    return scales === undefined ? valuesOf(tensor) : scaled(tensor, scales);
  }

  const stem = name.replace(/[._](blocks|scales)$/, "");
  const blocks = find(file, `${stem}.blocks`, `${stem}_blocks`);
  const scales = find(file, `${stem}.scales`, `${stem}_scales`);
  if (blocks === undefined || scales === undefined) {
    throw new RangeError(`${file} has no tensor of floats named ${name}, nor blocks and scales of that name`);
  }
  const codes = unpackNibbles(blocks.bytes);
  return dequantize({ format: float4_e2m1fn, codes, scales: scales.bytes, scaleFormat: float8_e8m0fnu, blockSize: 32 });
}
