import {
  decode,
  decodeArray,
  dequantize,
  encode,
  encodeArray,
  float16,
  float4_e2m1fn,
  float6_e2m3fn,
  float8_e4m3fn,
  float8_e8m0fnu,
  FloatError,
  formatOf,
  fromGguf,
  packBits,
  packNibbles,
  quantizeMx,
  quantizeNvfp4,
  round,
  swapNibbles,
  unpackBits,
  unpackNibbles,
} from "@binade/minifloat";
import { expect, test } from "vitest";

/** 9,000 ones, so that a kernel takes them, with `x` at `index`. */
function onesBut(Kind, index: number, x: number) {
  const list = new Kind(9000).fill(1);
  list[index] = x;
  return list;
}

function detached() {
  const array = new Float32Array(2);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

const out = new Float32Array(33).fill(7);
const blocks = quantizeMx(float4_e2m1fn, new Float32Array(33));
const dequantizeWith = (change) => () => dequantize({ ...blocks, ...change }, out);
const tiled = (shape, blockSize) => dequantizeWith({ shape, blockSize });
const stochastic = (random) => () => encode(float16, 1, { rounding: "stochastic", random });

test.each([
  [
    "OutOfRange",
    "decode: code must be an integer from 0 to 15 for float4_e2m1fn, not 16",
    () => decode(float4_e2m1fn, 16),
  ],
  ["OutOfRange", "not -1", () => decode(float16, -1)],
  ["OutOfRange", "not 1.5", () => decode(float16, 1.5)],
  ["OutOfRange", "not 4294967296", () => decode(float16, 2 ** 32)],
  ["TypeError", 'decode: expected a number for code, got "1"', () => decode(float16, "1")],
  ["TypeError", "round: expected a number for x, got 1n", () => round(float16, 1n)],
  ["NaN", "encode: x is NaN, but float4_e2m1fn has no NaN", () => encode(float4_e2m1fn, NaN, { saturate: true })],
  ["OutOfRange", "round: x is -1, but float8_e8m0fnu has no sign", () => round(float8_e8m0fnu, -1)],
  ["TypeError", "expected an object of options", () => encode(float16, 1, "floor")],
  ["OutOfRange", 'not "saturating"', () => encode(float16, 1, { saturating: true })],
  ["OutOfRange", '"ceil", "stochastic", not "up"', () => encodeArray(float16, [], { rounding: "up" })],
  ["TypeError", "a boolean for saturate", () => encode(float16, 1, { saturate: 1 })],
  ["TypeError", "a function like Math.random for random, got 42", stochastic(42)],
  ["OutOfRange", "what random gives must be at least 0 and below 1, not 1", stochastic(() => 1)],
  ["TypeError", "expected random to give a number, got undefined", stochastic(() => {})],

  ["NaN", "encodeArray: floats[8999] is NaN", () => encodeArray(float6_e2m3fn, onesBut(Float32Array, 8999, NaN))],
  ["NaN", "floats[4100] is NaN", () => encodeArray(float6_e2m3fn, onesBut(Array, 4100, NaN))],
  ["OutOfRange", "floats[2049] is -5e-324", () => encodeArray(float8_e8m0fnu, onesBut(Float64Array, 2049, -5e-324))],
  ["OutOfRange", "floats[2] is -Infinity", () => encodeArray(float8_e8m0fnu, onesBut(Float32Array, 2, -Infinity))],
  ["TypeError", 'a number for floats[5000], got "1"', () => encodeArray(float16, onesBut(Array, 5000, "1"))],
  ["TypeError", "a number for floats[0], got undefined", () => quantizeMx(float16, new Array(2))],
  ["TypeError", "an array or a typed array for floats", () => encodeArray(float16, "12")],
  ["TypeError", "the memory of floats is detached", () => encodeArray(float16, detached())],
  ["OutOfRange", "format must be a signed one", () => quantizeMx(float8_e8m0fnu, [1])],

  [
    "OutOfRange",
    "codes[32] must be an integer from 0 to 63",
    () => decodeArray(float6_e2m3fn, onesBut(Uint8Array, 32, 64).subarray(0, 33), out),
  ],
  ["OutOfRange", "codes[0] must be an integer from 0 to 255", () => decodeArray(float8_e4m3fn, Int8Array.of(-1))],
  ["OutOfRange", "not 256", () => decodeArray(float8_e4m3fn, Uint16Array.of(256))],
  ["TypeError", "codes holds bytes, but float16 has 16 bits", () => decodeArray(float16, new Uint8Array(2))],
  ["TypeError", "an array or a typed array for codes", () => decodeArray(float16, new ArrayBuffer(2))],
  ["TypeError", "a Float32Array for out", () => decodeArray(float16, [0], new Float64Array(1))],
  ["TypeError", "the memory of out is detached", () => decodeArray(float16, [], detached())],
  ["RangeError", "out must have the length of codes, 1, not 33", () => decodeArray(float16, [0], out)],
  ["OutOfRange", "count must be twice the number of bytes, 2, or one less, not 3", () => unpackNibbles([1], 3)],
  ["OutOfRange", "not 0", () => [[1]].map(unpackNibbles)],
  ["OutOfRange", "not -1", () => unpackNibbles([], -1)],
  ["TypeError", "dequantize: expected a record", () => dequantize(undefined)],
  ["OutOfRange", "bytes[0] must be an integer from 0 to 255", () => unpackNibbles([256])],

  ["RangeError", "scales must have length 2 for 33 codes in blocks of 32, not 1", dequantizeWith({ scales: [0] })],
  ["RangeError", "not 3", dequantizeWith({ scales: [0, 0, 0] })],
  ["OutOfRange", "scales[1] must be an integer from 0 to 255", dequantizeWith({ scales: [0, 0.5] })],
  [
    "OutOfRange",
    "for float4_e2m1fn (unpackNibbles splits packed codes), not 33",
    dequantizeWith({ codes: Uint8Array.of(0x21) }),
  ],
  ["OutOfRange", "blockSize must be a positive integer, not 0", dequantizeWith({ blockSize: 0 })],
  ["TypeError", "a number for blockSize", dequantizeWith({ blockSize: undefined })],
  ["TypeError", "expected a scaleFormat", dequantizeWith({ scaleFormat: undefined })],
  ["TypeError", "a number for tensorScale", dequantizeWith({ tensorScale: Float32Array.of(1) })],
  ["OutOfRange", 'not "tensor_scale"', dequantizeWith({ tensor_scale: 2 })],
  ["OutOfRange", 'not "tensor_divisor"', dequantizeWith({ tensor_divisor: 2 })],
  ["TypeError", "not both", dequantizeWith({ tensorScale: 1, tensorDivisor: 2 })],
  ["TypeError", "a number for tensorDivisor, got null", dequantizeWith({ tensorDivisor: null })],
  ["TypeError", "a typed array for scales", dequantizeWith({ scales: undefined })],
  ["TypeError", 'a number for scales[1], got "2"', dequantizeWith({ scales: [1, "2"], scaleFormat: undefined })],
  ["TypeError", "[rows, columns] for shape", dequantizeWith({ blockSize: [2, 2] })],
  ["RangeError", "shape must have length 2, for [rows, columns], not 3", tiled([3, 11, 1], [2, 2])],
  ["OutOfRange", "shape[0] must be an integer that is not negative, not -3", tiled([-3, -11], [2, 2])],
  ["OutOfRange", "blockSize[1] must be a positive integer, not 0", tiled([3, 11], [2, 0])],
  [
    "RangeError",
    "codes must have length 66 for a shape of 2 by 3 by 11, not 33",
    dequantizeWith({ shape: [2, 3, 11], blockSize: undefined, scales: undefined, scaleFormat: undefined }),
  ],
  ["RangeError", "codes must have length 30 for a shape of 3 by 10, not 33", tiled([3, 10], [2, 10])],
  [
    "RangeError",
    "length 4 for a shape of 2 by 2, not 33",
    dequantizeWith({ shape: [2, 2], blockSize: [1, 1], scales: undefined, scaleFormat: undefined }),
  ],
  ["RangeError", "scales must have length 6 for 3 by 11 codes in tiles of 2 by 4, not 2", tiled([3, 11], [2, 4])],

  ["OutOfRange", "scale must be finite and not 0, not 0", () => encodeArray(float16, [], { scale: 0 })],
  ["TypeError", "a number for scale", () => encodeArray(float16, [], { scale: "2" })],
  ["OutOfRange", 'not "scale"', () => encode(float16, 1, { scale: 2 })],
  ["NaN", "floats[2050] / scale is NaN", () => encodeArray(float4_e2m1fn, onesBut(Array, 2050, NaN), { scale: 3 })],
  ["OutOfRange", "floats[0] / scale is -0.5", () => encodeArray(float8_e8m0fnu, onesBut(Array, 0, 1), { scale: -2 })],
  ["OutOfRange", '"floor", "ceil", not "up"', () => quantizeMx(float16, [], { scaleRounding: "up" })],
  ["NaN", "quantizeNvfp4: floats[8999] is NaN", () => quantizeNvfp4(onesBut(Float32Array, 8999, NaN))],
  ["PosInf", "floats[4097] is Infinity", () => quantizeNvfp4(onesBut(Array, 4097, Infinity), { tensorScale: 1 })],
  ["NegInf", "floats[1] is -Infinity", () => quantizeNvfp4([0, -Infinity])],
  ["OutOfRange", "tensorScale must be positive and finite, not 0", () => quantizeNvfp4([1], { tensorScale: 0 })],

  ["TypeError", "formatOf: expected a string", () => formatOf(17)],
  ["OutOfRange", '"MXFP4", "NVFP4", not "Q4_0"', () => fromGguf("Q4_0", [])],
  ["RangeError", "a multiple of 36 for NVFP4, not 34", () => fromGguf("NVFP4", new Uint8Array(34))],
  ["OutOfRange", "bits must be 4 or 6, not 5", () => packBits([], 5)],
  ["OutOfRange", "codes[1] must be an integer from 0 to 63", () => packBits([0, 64], 6)],
  ["RangeError", "bytes must have length 4 for 5 codes of 6 bits, not 3", () => unpackBits([0, 0, 0], 6, 5)],
  ["TypeError", "a number for count, got undefined", () => unpackBits([0], 4)],
  ["OutOfRange", "count must be an integer that is not negative, not -1", () => unpackBits([], 4, -1)],
  ["OutOfRange", "swapNibbles: bytes[0] must be", () => swapNibbles([-1])],
])("%s: %s", (kind, message, call) => {
  const isBuiltIn = kind.endsWith("Error");
  expect(call).toThrow(isBuiltIn ? globalThis[kind] : FloatError);
  expect(call).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), ...(!isBuiltIn && { kind }) }),
  );
  expect(new Set(out)).toEqual(new Set([7]));
});

test("a code that does not fit is found at any place", () => {
  for (let index = 0; index < 19; index++) {
    const codes = onesBut(Uint8Array, index, 16 << (index % 4)).subarray(0, 19);
    expect(() => packNibbles(codes)).toThrow(`packNibbles: codes[${index}] must be an integer from 0 to 15`);
  }
});
