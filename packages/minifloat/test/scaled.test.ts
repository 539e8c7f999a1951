// dequantize with plain scales, tiles and divisors. blocks.test.ts has scales that are codes.
import * as exact from "@binade/exact/internal";
import { dequantize, float4_e2m1fn, float8_e4m3fn } from "@binade/minifloat";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { differences, LARGE, Reference, SMALL } from "./reference.js";

function exactSingle(element: number, scale: number, { tensorScale = 1, tensorDivisor = 1 }) {
  const product = [element, scale, tensorScale].map(exact.fromNumber).reduce((a, b) => exact.mul(a, b));
  const quotient = exact.div(product, exact.fromNumber(tensorDivisor), 24);
  return exact.toNumber(exact.round(quotient, exact.encodedFormat(8, 24)));
}

const EXTREMES = [0, -0, Infinity, NaN, 5e-324, -3e-310, 1e-160, 1e160, -Number.MAX_VALUE, 2 ** -149];
const TENSORS = [1, 3, -0.25, Math.fround(0.1), 1 / 3, ...EXTREMES].flatMap((x) => [
  { tensorScale: x },
  { tensorDivisor: x },
]);

test.each([SMALL[1], LARGE[1]])("$name is rounded once, whatever the scales", (row) => {
  const random = new Random(row.name);
  const { values } = new Reference(row);
  const codes = Array.from({ length: 4100 }, () => random.integer(0, values.length - 1));
  const numbers = [...EXTREMES, ...Array.from({ length: 33 }, () => random.fraction() - 0.5)];
  for (const scales of [numbers, Float32Array.from(numbers)]) {
    for (const tensor of TENSORS) {
      const got = dequantize({ format: row.format, codes, scales, blockSize: 97, ...tensor });
      const sample = codes.flatMap((_, index) => (index % 11 ? [] : index));
      const wanted = sample.map((index) => exactSingle(values[codes[index]], scales[Math.floor(index / 97)], tensor));
      const sampled = sample.map((index) => got[index]);
      expect(differences(sampled, wanted, sample), JSON.stringify(tensor)).toEqual([]);
    }
  }
});

test.each(["tensorScale", "tensorDivisor"])("results at and beside ties are right, with a %s", (field) => {
  const random = new Random(field);
  const row = LARGE[2];
  const { values } = new Reference(row);
  let misleading = 0;
  for (const value of [1, 3, -0.1, Math.fround(0.7), 2 ** 40, 1e-250, 1e250]) {
    const tensor = { [field]: value };
    const times = (x: number) => (field === "tensorScale" ? x * value : x / value);
    const codes = Array.from({ length: 2100 }, () => random.pick([random.integer(1, 0x7fff), 0x4000, 0xe000]));
    const scales = codes.map((code) => {
      const normal = (2 * random.integer(2 ** 23, 2 ** 24 - 1) + 1) * 2 ** random.integer(-150, 103);
      const tie = random.pick([normal, -normal, (2 * random.integer(0, 9) + 1) * 2 ** -150, (2 ** 25 - 1) * 2 ** 103]);
      return (tie / times(values[code])) * (1 + random.pick([0, 0, 0, -1, 1]) * 2 ** -52);
    });
    const wanted = codes.map((code, index) => exactSingle(values[code], scales[index], tensor));
    misleading += wanted.filter((x, index) => x !== Math.fround(times(values[codes[index]] * scales[index]))).length;

    // The whole goes through the kernel, and its start through the plain loop.
    const record = { format: row.format, blockSize: 1, ...tensor };
    const whole = dequantize({ ...record, codes: [...codes, ...codes], scales: [...scales, ...scales] });
    expect(differences(whole, [...wanted, ...wanted]), String(value)).toEqual([]);
    const start = dequantize({ ...record, codes: codes.slice(0, 200), scales: scales.slice(0, 200) });
    expect(differences(start, wanted.slice(0, 200))).toEqual([]);
  }
  expect(misleading).toBeGreaterThan(2000);
});

test("the kernel sees one doubt among many, in any lane", () => {
  // 3 times each of these is a tie between singles, or a hair to either side of one.
  for (const tensorScale of [1, 3, 5, 7].map((odd) => (1 + odd * 2 ** -24) / 3)) {
    for (const index of [0, 1, 2, 3, 2047, 2048, 2998]) {
      const codes = new Uint8Array(2999);
      codes[index] = 5;
      expect(dequantize({ format: float4_e2m1fn, codes, tensorScale })[index]).toBe(exactSingle(3, 1, { tensorScale }));
    }
  }
});

test.each([
  [
    [130, 257],
    [128, 128],
  ],
  [
    [5, 7],
    [2, 3],
  ],
  [
    [3, 2050],
    [1, 2050],
  ],
  [
    [700, 3],
    [700, 1],
  ],
  [
    [33, 65],
    [1, 1],
  ],
  [
    [20, 30],
    [128, 128],
  ],
  [
    [0, 9],
    [2, 2],
  ],
])("each element of %j takes the scale of its tile of %j", (shape, blockSize) => {
  const random = new Random("tiles");
  const { values } = new Reference(SMALL[0]);
  const [down, across] = shape.map((size, axis) => Math.ceil(size / blockSize[axis]));
  const codes = Uint8Array.from({ length: shape[0] * shape[1] }, () => random.integer(0, 255));
  const scaleCodes = Uint8Array.from({ length: down * across }, () => random.integer(0, 126));
  const singles = Float32Array.from(scaleCodes, () => random.fraction());
  const tileOf = (index: number) =>
    Math.floor(Math.floor(index / shape[1]) / blockSize[0]) * across + Math.floor((index % shape[1]) / blockSize[1]);
  // A double holds each of these products exactly.
  const wanted = (scaleOf) => Float32Array.from(codes, (code, index) => values[code] * scaleOf(tileOf(index)));

  const record = { format: float8_e4m3fn, codes, shape, blockSize };
  const fromSingles = dequantize({ ...record, scales: singles });
  const fromCodes = dequantize({ ...record, scales: scaleCodes, scaleFormat: float8_e4m3fn });
  expect(
    differences(
      fromSingles,
      wanted((tile) => singles[tile]),
    ),
  ).toEqual([]);
  expect(
    differences(
      fromCodes,
      wanted((tile) => values[scaleCodes[tile]]),
    ),
  ).toEqual([]);
});

test("with no scales, only the tensor's applies", () => {
  const record = { format: float8_e4m3fn, codes: [0x38, 0xfe] };
  expect([...dequantize(record)]).toEqual([1, -448]);
  expect([...dequantize({ ...record, tensorScale: 0.5 })]).toEqual([0.5, -224]);
  expect([...dequantize({ ...record, tensorDivisor: 7 })]).toEqual([Math.fround(1 / 7), -64]);
  expect(dequantize({ ...record, codes: [] })).toEqual(new Float32Array(0));
});

test("plain scales may lie in out", () => {
  const out = new Float32Array(600).fill(3);
  dequantize(
    { format: float4_e2m1fn, codes: new Uint8Array(600).fill(4), scales: out.subarray(0, 2), blockSize: 300 },
    out,
  );
  expect(new Set(out)).toEqual(new Set([6]));
});

test("reading the scales may run other calls", () => {
  const codes = new Uint8Array(300).fill(4);
  const scales = new Proxy([3, 3, 3], {
    get(list, key) {
      dequantize({ format: float8_e4m3fn, codes, tensorScale: 9 });
      return list[key];
    },
  });
  expect(new Set(dequantize({ format: float4_e2m1fn, codes, scales, blockSize: 100 }))).toEqual(new Set([6]));
});
