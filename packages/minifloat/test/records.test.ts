// Formats and lists that the caller made: written by hand, changed later, or watched by a Proxy.
import {
  bfloat16,
  decode,
  decodeArray,
  defineFormat,
  dequantize,
  encode,
  encodeArray,
  float16,
  float4_e2m1fn,
  float8_e4m3fn,
  float8_e5m2,
  float8_e8m0fnu,
  quantizeMx,
  round,
} from "@binade/minifloat";
import { expect, test } from "vitest";

const record = (bits, exponentBits, precision, bias, specials, max) => ({
  name: "mine",
  bits,
  exponentBits,
  precision,
  bias,
  specials,
  max,
});

test.each([
  ["19 bits", record(19, 8, 11, 127, "ieee", (2 - 2 ** -10) * 2 ** 127)],
  ["3 bits", record(3, 2, 1, 1, "none", 4)],
  ["9 exponent bits", record(12, 9, 3, 400, "ieee", 1.75 * 2 ** 110)],
  ["no exponent", record(8, 0, 8, 1, "none", 127 / 128)],
  ["values above the singles", record(8, 5, 3, -100, "ieee", 1.75 * 2 ** 130)],
  ["values below the singles", record(8, 5, 3, 149, "ieee", 1.75 * 2 ** -119)],
  ["a bias that is no integer", record(8, 5, 3, 14.5, "ieee", 57344)],
  ["a NaN that would be -0", record(8, 7, 1, 63, "ieee", 2 ** 63)],
  ["no sign, and a fraction", record(8, 5, 4, 15, "fnu", 1.75 * 2 ** 16)],
])("a record with %s is refused", (_, format) => {
  const calls = [
    () => encode(format, 1),
    () => round(format, 1),
    () => decode(format, 1),
    () => encodeArray(format, [1]),
    () => decodeArray(format, [1]),
    () => quantizeMx(format, [1]),
    () => dequantize({ format, codes: [1], scales: [1], scaleFormat: float8_e8m0fnu, blockSize: 1 }),
  ];
  for (const call of calls) expect(call).toThrow(/a format that this package exports or defineFormat made/);
});

test("the formats at the bounds of defineFormat pass as copies", () => {
  const lowest = defineFormat({ exponentBits: 5, precision: 3, bias: 148, specials: "ieee" });
  const highest = defineFormat({ exponentBits: 5, precision: 3, bias: -97, specials: "ieee" });
  expect(decode({ ...lowest }, 1)).toBe(2 ** -149);
  expect(decode({ ...highest }, 0x7b)).toBe(1.75 * 2 ** 127);
  expect(decode({ ...float8_e8m0fnu }, 0)).toBe(2 ** -127);
});

test.each([Uint8Array, Uint8ClampedArray, Int8Array])("the bytes in a %o are no 16-bit codes", (Bytes) => {
  const codes = Bytes.of(0x00, 0x3c);
  expect(() => decodeArray(float16, codes)).toThrow("codes holds bytes, but float16 has 16 bits");
  const blocks = { format: float4_e2m1fn, codes: [1, 2], scales: codes, scaleFormat: bfloat16, blockSize: 1 };
  expect(() => dequantize(blocks)).toThrow("scales holds bytes");
  expect([...decodeArray(float8_e5m2, codes)]).toEqual([0, 1]);
});

test("a record that has changed counts as it is now", () => {
  const format = { ...float8_e4m3fn };
  const results = () => [encode(format, 1), decodeArray(format, new Uint8Array(300).fill(0x3c))[0]];
  expect(results()).toEqual([0x38, 1.5]);
  Object.assign(format, float8_e5m2);
  expect(results()).toEqual([0x3c, 1]);
});

test("reading a format may run other calls", () => {
  const ones = new Float32Array(300).fill(1);
  const watched = new Proxy(float8_e4m3fn, {
    get(format, key) {
      decodeArray(float8_e5m2, encodeArray(float8_e5m2, ones));
      return format[key];
    },
  });
  const codes = encodeArray(watched, ones);
  expect(new Set(codes)).toEqual(new Set([0x38]));
  expect(decodeArray(watched, codes)).toEqual(ones);
  expect(dequantize(quantizeMx(watched, ones))).toEqual(ones);
});
