// What users may have stored with a release must open in every later one. Add to these records; never change them.
import * as minifloat from "@binade/minifloat";
import { describe, expect, test } from "vitest";

/** -1.5 in each form that a precision writes. */
const RECORDS = [
  { name: "f16", tag: 0x5000b, bigEndian: "be00" },
  { name: "bf16", tag: 0x80008, bigEndian: "bfc0" },
  { name: "f32", tag: 0x80018, bigEndian: "bfc00000" },
  { name: "f64", tag: 0xb0035, bigEndian: "bff8000000000000" },
  {
    name: "f128",
    tag: 0xf0071,
    bigEndian: "bfff8".padEnd(32, "0"),
    clone: { binade: 0xf0071, w0: -0x40008000, w1: 0, w2: 0, w3: 0 },
  },
  {
    name: "f256",
    tag: 0x1300ed,
    bigEndian: "bffff8".padEnd(64, "0"),
    clone: { binade: 0x1300ed, w0: -0x40000800, w1: 0, w2: 0, w3: 0, w4: 0, w5: 0, w6: 0, w7: 0 },
  },
];

describe.each(RECORDS)("$name", async ({ name, tag, bigEndian, clone = -1.5 }) => {
  const float = await import(`@binade/${name}`);
  const { FloatArray, sum } = await import(`@binade/${name}/array`);
  const { matrix, toRows } = await import(`@binade/${name}/matrix`);
  const bytes = Uint8Array.from(Buffer.from(bigEndian, "hex")).reverse();

  test("reads its stored values", () => {
    const values = [float.fromLeBytes(bytes), float.parse("-1.5"), float.parse("-0x1.8p+0"), clone, float.from(clone)];
    expect(values.map(float.toNumber)).toEqual(values.map(() => -1.5));
    expect(structuredClone(float.from(-1.5))).toEqual(clone);
  });

  test("reads its stored intervals", async () => {
    const interval = await import(`@binade/${name}/interval`);
    const texts = ["[-0x1.8p+0, 0x0p+0]", "[-0x1.8p+0, Infinity]_def", "[entire]", "[entire]_trv", "[empty]"];
    const read = texts.map(interval.parse);
    expect(read.map(({ lo, hi, decoration }) => [float.toNumber(lo), float.toNumber(hi), decoration])).toEqual([
      [-1.5, 0, "com"],
      [-1.5, Infinity, "def"],
      [-Infinity, Infinity, "dac"],
      [-Infinity, Infinity, "trv"],
      [Infinity, -Infinity, "trv"],
    ]);
    expect(read.map(interval.toHex)).toEqual(texts);

    const stored = { lo: clone, hi: clone, decoration: "com" };
    expect(structuredClone(interval.from(-1.5))).toEqual(stored);
    expect(interval.toString(stored)).toBe("[-1.5, -1.5]");
  });

  test("reads its stored arrays", () => {
    const arrays = [FloatArray.fromBytes(bytes), { binadeArray: tag, bytes }, FloatArray.from(JSON.parse('["-1.5"]'))];
    expect(arrays.map((array) => float.toNumber(sum(array)))).toEqual([-1.5, -1.5, -1.5]);
    expect(JSON.stringify(FloatArray.from([-1.5, -0, NaN]))).toBe('["-1.5","-0","NaN"]');
  });

  test("reads its stored matrices", () => {
    const json = '{"rows":2,"columns":3,"data":["-1.5","-0","NaN","Infinity","0.1","2"]}';
    const rows = [
      [-1.5, -0, NaN],
      [Infinity, "0.1", 2],
    ];
    expect(toRows(matrix(JSON.parse(json)))).toEqual(rows.map((row) => row.map(float.from)));
    expect(JSON.stringify(matrix(rows))).toBe(json);

    const cloned = { rows: 1, columns: 1, data: { binadeArray: tag, bytes } };
    expect([cloned, matrix(cloned)].map((a) => float.toNumber(toRows(a)[0][0]))).toEqual([-1.5, -1.5]);
    expect(structuredClone(matrix([[-1.5]]))).toEqual(cloned);
  });

  test("reads its stored complex numbers", async () => {
    const { complex, from, parse, toString } = await import(`@binade/${name}/complex`);
    const stored = { re: clone, im: clone };
    const json = clone === -1.5 ? '{"re":-1.5,"im":-1.5}' : '{"re":"-1.5","im":"-1.5"}';
    expect(structuredClone(complex(-1.5, -1.5))).toEqual(stored);
    expect(JSON.stringify(complex(-1.5, -1.5))).toBe(json);
    expect([stored, from(JSON.parse(json))].map(toString)).toEqual(["-1.5-1.5i", "-1.5-1.5i"]);

    const texts = ["-1.5-0i", "NaN+Infinityi", "-Infinity+NaNi"];
    const numbers = [complex(-1.5, -0), complex(NaN, Infinity), complex(-Infinity, NaN)];
    expect(texts.map(parse)).toEqual(numbers);
    expect(numbers.map(toString)).toEqual(texts);
  });
});

describe("minifloat", () => {
  const { decodeArray, dequantize, encodeArray, float4_e2m1fn, packNibbles, quantizeMx, unpackNibbles } = minifloat;

  test.each([
    ["float8_e4m3fn", [-1.5, -0, NaN], [0xbc, 0x80, 0x7f]],
    ["float8_e5m2", [-1.5, -0, NaN, -Infinity], [0xbe, 0x80, 0x7e, 0xfc]],
    ["float8_e4m3fnuz", [-1.5, 0, NaN], [0xc4, 0, 0x80]],
    ["float8_e5m2fnuz", [-1.5, 0, NaN], [0xc2, 0, 0x80]],
    ["float6_e2m3fn", [-1.5, -0], [0x2c, 0x20]],
    ["float6_e3m2fn", [-1.5, -0], [0x2e, 0x20]],
    ["float4_e2m1fn", [-1.5, -0], [0xb, 0x8]],
    ["float8_e8m0fnu", [1, 2 ** -127, NaN], [0x7f, 0, 0xff]],
    ["float16", [-1.5, -0, NaN, -Infinity], [0xbe00, 0x8000, 0x7e00, 0xfc00]],
    ["bfloat16", [-1.5, -0, NaN, -Infinity], [0xbfc0, 0x8000, 0x7fc0, 0xff80]],
  ])("%s keeps its codes", (name, values, codes) => {
    expect([...encodeArray(minifloat[name], values)]).toEqual(codes);
    expect([...decodeArray(minifloat[name], codes)]).toEqual(values);
  });

  test("nibbles keep their order", () => {
    expect([...packNibbles([0x1, 0xb, 0x7])]).toEqual([0xb1, 0x07]);
    expect([...unpackNibbles([0xb1, 0x07], 3)]).toEqual([0x1, 0xb, 0x7]);
  });

  test("a stream of codes keeps its order", () => {
    expect([...minifloat.packBits([0x01, 0x3f, 0x2a, 0x15, 0x33], 6)]).toEqual([0xc1, 0xaf, 0x56, 0x33]);
    expect([...minifloat.unpackBits([0xc1, 0xaf, 0x56, 0x33], 6, 5)]).toEqual([0x01, 0x3f, 0x2a, 0x15, 0x33]);
    expect([...minifloat.packBits([0x1, 0xb, 0x7], 4)]).toEqual([0xb1, 0x07]);
    expect([...minifloat.swapNibbles([0xb1, 0x07])]).toEqual([0x1b, 0x70]);
  });

  const e2m1 = { name: "float4_e2m1fn", bits: 4, exponentBits: 2, precision: 2, bias: 1, specials: "none", max: 6 };
  const e4m3 = { name: "float8_e4m3fn", bits: 8, exponentBits: 4, precision: 4, bias: 7, specials: "fn", max: 448 };

  test("an NVFP4 record keeps its fields, from GGUF too", () => {
    const fields = { format: e2m1, scaleFormat: e4m3, blockSize: 16 };
    const record = { ...fields, codes: Uint8Array.of(7, 13, 1), scales: Uint8Array.of(126), tensorScale: 1 / 64 };
    expect(structuredClone(minifloat.quantizeNvfp4([42, -21, 3.5]))).toEqual(record);
    expect([...dequantize(record)]).toEqual([42, -21, 3.5]);
    expect(structuredClone(minifloat.fromGguf("NVFP4", new Uint8Array(36).fill(0x33)))).toEqual({
      ...fields,
      codes: new Uint8Array(64).fill(3),
      scales: new Uint8Array(4).fill(0x33),
    });
  });

  test("a record of tiles keeps its meaning", () => {
    const tiles = { shape: [2, 3], blockSize: [1, 2], scales: [1, 2, 3, 4], tensorDivisor: 8 };
    const codes = [0x50, 0x50, 0x50, 0x50, 0x50, 0xd0];
    expect([...dequantize({ format: e4m3, codes, ...tiles })]).toEqual([1, 1, 2, 3, 3, -4]);
  });

  test("an MX record keeps its fields, and those of its formats", () => {
    const record = {
      format: { name: "float4_e2m1fn", bits: 4, exponentBits: 2, precision: 2, bias: 1, specials: "none", max: 6 },
      codes: Uint8Array.of(0x7, 0xb, 0x1),
      scales: Uint8Array.of(131),
      scaleFormat: {
        name: "float8_e8m0fnu",
        bits: 8,
        exponentBits: 8,
        precision: 1,
        bias: 127,
        specials: "fnu",
        max: 2 ** 127,
      },
      blockSize: 32,
    };
    expect(structuredClone(quantizeMx(float4_e2m1fn, [96, -24, 8]))).toEqual(record);
    expect([...dequantize(record)]).toEqual([96, -24, 8]);
  });
});
