import * as minifloat from "@binade/minifloat";
import { decode, decodeArray, defineFormat, encode, float16, float8_e4m3fn } from "@binade/minifloat";
import { expect, test } from "vitest";
import { allCodes, differences, Reference, ROWS } from "./reference.js";

test.each(ROWS)("every code of $name has the value that its fields spell", (row) => {
  const { values, max } = new Reference(row);
  const codes = allCodes(row);
  const typed = (row.format.bits > 8 ? Uint16Array : Uint8Array).from(codes);
  const scalars = codes.map((code) => decode(row.format, code));
  for (const got of [scalars, decodeArray(row.format, codes), decodeArray(row.format, typed)]) {
    expect(differences(got, values)).toEqual([]);
  }
  expect([row.format.max, 2 ** row.format.bits]).toEqual([max, codes.length]);
});

// From the OFP8 and MX specifications, ONNX's table of its 8-bit types, and IEEE 754.
test.each([
  ["float8_e4m3fn", 7, 448, 2 ** -9, 2, 0],
  ["float8_e5m2", 15, 57_344, 2 ** -16, 6, 2],
  ["float8_e4m3fnuz", 8, 240, 2 ** -10, 1, 0],
  ["float8_e5m2fnuz", 16, 57_344, 2 ** -17, 1, 0],
  ["float6_e2m3fn", 1, 7.5, 0.125, 0, 0],
  ["float6_e3m2fn", 3, 28, 0.0625, 0, 0],
  ["float4_e2m1fn", 1, 6, 0.5, 0, 0],
  ["float8_e8m0fnu", 127, 2 ** 127, 2 ** -127, 1, 0],
  ["float16", 15, 65_504, 2 ** -24, 2046, 2],
  ["bfloat16", 127, 255 * 2 ** 120, 2 ** -133, 254, 2],
])(
  "%s has bias %d, reaches %d and %d, and has %d NaNs and %d infinities",
  (name, bias, max, least, nans, infinities) => {
    const format = minifloat[name];
    const values = decodeArray(format, [...Array(2 ** format.bits).keys()]);
    const positive = values.filter((x) => x > 0 && x < Infinity);
    expect(format).toMatchObject({ name, bias, max });
    expect([positive[0], positive.at(-1)]).toEqual([least, max]);
    expect(values.filter(Number.isNaN)).toHaveLength(nans);
    expect(values.filter((x) => Math.abs(x) === Infinity)).toHaveLength(infinities);
    expect(Object.isFrozen(format)).toBe(true);
  },
);

test("defineFormat makes each signed format that has a name, with the default bias", () => {
  const signed = ROWS.filter(({ name, specials }) => name in minifloat && specials !== "fnu");
  expect(signed).toHaveLength(9);
  for (const { format, exponentBits, fractionBits, specials } of signed) {
    const made = defineFormat({ exponentBits, precision: fractionBits + 1, specials });
    expect(made).toEqual({ ...format, name: format.bits === 16 ? made.name : format.name });
  }
});

test("defineFormat makes the other formats of ml_dtypes", () => {
  expect([
    defineFormat({ exponentBits: 3, precision: 5, specials: "ieee" }),
    defineFormat({ exponentBits: 4, precision: 4, specials: "ieee" }),
    defineFormat({ exponentBits: 4, precision: 4, bias: 11, specials: "fnuz" }),
  ]).toMatchObject([
    { name: "float8_e3m4", max: 15.5 },
    { name: "float8_e4m3", max: 240 },
    { name: "float8_e4m3b11fnuz", max: 30 },
  ]);
});

test("formats that differ only in their specials have different names", () => {
  const namesOf = (exponentBits: number, precision: number) =>
    ["ieee", "fn", "fnuz", "none"].map((specials) => defineFormat({ exponentBits, precision, specials }).name);
  expect(namesOf(2, 2)).toEqual(["float4_e2m1", "float4_e2m1fn_nan", "float4_e2m1fnuz", "float4_e2m1fn"]);
  expect(namesOf(4, 4)).toEqual(["float8_e4m3", "float8_e4m3fn", "float8_e4m3fnuz", "float8_e4m3fn_nonan"]);
});

test.each([
  [{ exponentBits: 0 }, "exponentBits must be an integer from 1 to 8"],
  [{ exponentBits: 9 }, "exponentBits must be an integer from 1 to 8"],
  [{ precision: 2.5 }, "precision must be an integer from 1 to 12"],
  [{ precision: 13 }, "from 1 to 12 (for a code of 4 to 16 bits), not 13"],
  [{ exponentBits: 2, precision: 1 }, "precision must be an integer from 2 to 14"],
  [{ precision: 1, specials: "ieee" }, "to tell NaN from infinity"],
  [{ bias: 148 }, "bias must be an integer from -112 to 147 (so that every value of E4M3 fits a single), not 148"],
  [{ bias: -113 }, "not -113"],
  [{ bias: NaN }, "not NaN"],
  [{ exponentBits: 8 }, "bias must be an integer from 128 to 147"],
  [{ specials: "fnu" }, 'specials must be one of "ieee", "fn", "fnuz", "none", not "fnu"'],
  [{ mantissaBits: 3 }, 'not "mantissaBits"'],
])("defineFormat refuses %o", (change, message) => {
  expect(() => defineFormat({ exponentBits: 4, precision: 4, specials: "fn", ...change })).toThrow(
    expect.objectContaining({ kind: "OutOfRange", message: expect.stringContaining(message) }),
  );
});

test.each([undefined, "e4m3", {}, { exponentBits: "4", precision: 4, specials: "fn" }])(
  "defineFormat(%o) is a TypeError",
  (given) => {
    expect(() => defineFormat(given)).toThrow(TypeError);
  },
);

test("a copy of a format works, and nothing else passes for one", () => {
  for (const copy of [structuredClone(float16), JSON.parse(JSON.stringify(float16))]) {
    expect([encode(copy, -1.5), ...decodeArray(copy, [0xbe00])]).toEqual([0xbe00, -1.5]);
  }
  const description = { exponentBits: 4, precision: 4, bias: 7, specials: "fn" };
  const edited = [
    { ...float8_e4m3fn, bias: 8 },
    { ...float16, bits: 8 },
    { ...float16, bits: undefined },
    { ...float16, precision: "11" },
    { ...minifloat.float4_e2m1fn, specials: "finite" },
  ];
  for (const wrong of [undefined, null, 56, "float8_e4m3fn", {}, description, ...edited]) {
    for (const name of ["decode", "encode", "round", "decodeArray", "encodeArray", "quantizeMx"]) {
      expect(() => minifloat[name](wrong, 1)).toThrow(`${name}: expected a format that this package exports`);
    }
  }
});
