// How producers name formats and lay out their codes.
import * as minifloat from "@binade/minifloat";
import { defineFormat, dequantize, formatOf, fromGguf, packBits, swapNibbles, unpackBits } from "@binade/minifloat";
import { expect, test } from "vitest";
import { differences, Reference, seeded, SMALL } from "./reference.js";

test.each([
  "float8_e4m3fn F8_E4M3 FLOAT8E4M3FN",
  "float8_e5m2 F8_E5M2 FLOAT8E5M2",
  "float8_e4m3fnuz F8_E4M3FNUZ FLOAT8E4M3FNUZ",
  "float8_e5m2fnuz F8_E5M2FNUZ FLOAT8E5M2FNUZ",
  "float6_e2m3fn F6_E2M3 FLOAT6E2M3",
  "float6_e3m2fn F6_E3M2 FLOAT6E3M2",
  "float4_e2m1fn F4 FLOAT4E2M1",
  "float8_e8m0fnu F8_E8M0 FLOAT8E8M0",
  "float16 F16 FLOAT16",
  "bfloat16 BF16 BFLOAT16",
])("%s name one format", (line) => {
  const names = line.split(" ");
  for (const name of names) expect(formatOf(name)).toBe(minifloat[names[0]]);
});

// The greatest values are those of ml_dtypes' finfo.
test.each([
  ["float8_e3m4", 15.5, { exponentBits: 3, precision: 5, specials: "ieee" }],
  ["float8_e4m3", 240, { exponentBits: 4, precision: 4, specials: "ieee" }],
  ["float8_e4m3b11fnuz", 30, { exponentBits: 4, precision: 4, bias: 11, specials: "fnuz" }],
])("%s has a name only in ml_dtypes", (name, max, description) => {
  expect(formatOf(name)).toEqual({ ...defineFormat(description), name, max });
});

test.each(["F32", "U8", "", "f8_e4m3", "constructor", "decode"])("%j names no format", (name) => {
  expect(formatOf(name)).toBeUndefined();
});

test.each([4, 6])("codes of %i bits are the digits of one little-endian integer", (bits) => {
  const next = seeded("bits");
  for (let length = 0; length < 30; length++) {
    const codes = Uint8Array.from({ length }, () => 2 ** bits * next());
    const integer = codes.reduceRight((sum, code) => (sum << BigInt(bits)) + BigInt(code), 0n);
    const bytes = Uint8Array.from({ length: Math.ceil((length * bits) / 8) }, (_, at) =>
      Number((integer >> BigInt(8 * at)) & 255n),
    );
    expect(packBits(codes, bits)).toEqual(bytes);
    expect(unpackBits(bytes, bits, length)).toEqual(codes);
  }
  expect([...unpackBits([0xff], bits, 1)]).toEqual([2 ** bits - 1]);
});

test("swapNibbles makes a copy", () => {
  const bytes = Buffer.from("0012f0abcd9e", "hex").subarray(1);
  expect([...swapNibbles(bytes)]).toEqual([0x21, 0x0f, 0xba, 0xdc, 0xe9]);
  expect([...bytes]).toEqual([0x12, 0xf0, 0xab, 0xcd, 0x9e]);
});

test("fromGguf puts each value in its place", () => {
  const [e4m3, e2m1, e8m0] = [0, 6, 7].map((row) => new Reference(SMALL[row]).values);
  const next = seeded("gguf");
  const bytes = Buffer.from(Array.from({ length: 1 + 17 * 36 * 4 }, () => 256 * next())).subarray(1);
  bytes[2] = 0x7f;
  const element = (at: number, isHigh: boolean) => e2m1[isHigh ? bytes[at] >> 4 : bytes[at] & 15];

  const mx = Float32Array.from({ length: 36 * 4 * 32 }, (_, index) => {
    const block = 17 * Math.floor(index / 32);
    return e8m0[bytes[block]] * element(block + 1 + (index % 16), index % 32 >= 16);
  });
  expect(differences(dequantize(fromGguf("MXFP4", bytes)), mx)).toEqual([]);

  const nv = Float32Array.from({ length: 17 * 4 * 64 }, (_, index) => {
    const [block, group] = [36 * Math.floor(index / 64), Math.floor(index / 16) % 4];
    const scale = bytes[block + group] === 0x7f ? 0 : e4m3[bytes[block + group]];
    return scale * element(block + 4 + 8 * group + (index % 8), index % 16 >= 8);
  });
  expect(differences(dequantize(fromGguf("NVFP4", bytes)), nv)).toEqual([]);
  expect(dequantize(fromGguf("NVFP4", []))).toEqual(new Float32Array(0));
});
