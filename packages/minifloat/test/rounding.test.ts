import * as minifloat from "@binade/minifloat";
import {
  encode,
  encodeArray,
  float4_e2m1fn,
  float8_e4m3fn,
  float8_e4m3fnuz,
  float8_e5m2,
  float8_e8m0fnu,
  quantizeMx,
  round,
} from "@binade/minifloat";
import { describe, expect, test } from "vitest";
import { expectMidpoints } from "./midpoints.js";
import { differences, LARGE, Reference, seeded, SMALL } from "./reference.js";

test.each(SMALL)("$name rounds as exact does, around every value and midpoint", (row) => expectMidpoints(row, 1));

test.each(LARGE)("$name rounds as exact does, around some values and midpoints", (row) => expectMidpoints(row, 251));

test("a double is rounded once, where a single would make a tie of it", () => {
  const x = 1.0625 + 2 ** -40;
  expect([round(float8_e4m3fn, x), round(float8_e4m3fn, Math.fround(x))]).toEqual([1.125, 1]);
});

test.each([
  ["float8_e4m3fn", 464, {}, 448],
  ["float8_e4m3fn", 465, {}, NaN],
  ["float8_e4m3fn", -Infinity, { saturate: true }, -448],
  ["float8_e4m3fn", 1e9, { rounding: "floor" }, 448],
  ["float8_e4m3fn", Infinity, { rounding: "trunc" }, NaN],
  ["float8_e4m3fn", NaN, { saturate: true }, NaN],
  ["float8_e5m2", -61_440, {}, -Infinity],
  ["float8_e4m3fnuz", -1e-9, {}, 0],
  ["float4_e2m1fn", -Infinity, {}, -6],
  ["float4_e2m1fn", -0.25, {}, -0],
  ["float8_e8m0fnu", 3, {}, 4],
  ["float8_e8m0fnu", 6, {}, 8],
  ["float8_e8m0fnu", -0, {}, 2 ** -127],
  ["float8_e8m0fnu", 1.5 * 2 ** 127, {}, NaN],
])("in %s, %d with %o rounds to %d", (name, x, options, rounded) => {
  expect(round(minifloat[name], x, options)).toBe(rounded);
});

describe("stochastic rounding", () => {
  const drawing = (draw: number) => ({ rounding: "stochastic", random: () => draw }) as const;
  const from = (seed: string) => ({ rounding: "stochastic", random: seeded(seed) }) as const;

  test.each([...SMALL, LARGE[0]])("in $name goes away from zero just for the draws below the fraction", (row) => {
    const { magnitudes } = new Reference(row);
    const [got, wanted]: number[][] = [[], []];
    for (let index = 1; index < magnitudes.length; index += Math.ceil(magnitudes.length / 300)) {
      for (const sign of row.specials === "fnu" ? [1] : [1, -1]) {
        const [near, far] = [sign * magnitudes[index - 1], sign * magnitudes[index]];
        const between = near + (far - near) * 0.375;
        got.push(
          ...[0, 0.375 - 2 ** -54, 0.375, 1 - 2 ** -53].map((draw) => round(row.format, between, drawing(draw))),
        );
        const kept = row.specials === "fnuz" ? near + 0 : near;
        wanted.push(far, far, kept, kept);
        got.push(round(row.format, far, drawing(0)), round(row.format, far, drawing(1 - 2 ** -53)));
        wanted.push(far, far);
      }
    }
    expect(differences(got, wanted)).toEqual([]);
  });

  test("is unbiased", () => {
    const count = 40_000;
    const codes = encodeArray(float4_e2m1fn, new Float64Array(count).fill(-4.6), from("mean"));
    const mean = minifloat.decodeArray(float4_e2m1fn, codes).reduce((sum, x) => sum + x) / count;
    // Each is -6 with a chance of 0.3, and else -4: four standard errors.
    expect(Math.abs(mean + 4.6)).toBeLessThan(4 * 2 * Math.sqrt((0.3 * 0.7) / count));
  });

  test("overflows only when it goes past the greatest value", () => {
    expect([0.2, 0.3].map((draw) => round(float8_e4m3fn, 456, drawing(draw)))).toEqual([NaN, 448]);
    expect(round(float8_e4m3fn, 456, { ...drawing(0), saturate: true })).toBe(448);
    expect(round(float8_e5m2, 1e6, drawing(0.9))).toBe(Infinity);
  });

  test("draws once an element, whatever it is, so scalars and arrays repeat each other", () => {
    const next = seeded("values");
    const floats = Array.from({ length: 5000 }, (_, index) => [0, NaN, Infinity, 1][index % 50] ?? 40 * next() - 20);
    const options = from("draws");
    const wanted = floats.map((x) => encode(float8_e4m3fnuz, x, options));
    for (const list of [floats, Float64Array.from(floats)]) {
      expect(differences(encodeArray(float8_e4m3fnuz, list, from("draws")), wanted)).toEqual([]);
    }
    expect(differences(encodeArray(float8_e4m3fnuz, floats, from("others")), wanted)).not.toEqual([]);
  });

  test("draws for the elements of a block whose scale is NaN too", () => {
    const floats = Array.from({ length: 64 }, (_, index) => (index === 0 ? NaN : 4 + index / 32));
    const options = from("blocks");
    const wanted = floats.map((x) => encode(float4_e2m1fn, x || 0, options)).fill(0, 0, 32);
    expect([...quantizeMx(float4_e2m1fn, floats, from("blocks")).codes]).toEqual(wanted);
  });

  test("uses Math.random by default", () => {
    const codes = encodeArray(float8_e8m0fnu, new Float32Array(200).fill(1.5), { rounding: "stochastic" });
    expect(new Set(codes)).toEqual(new Set([127, 128]));
  });
});
