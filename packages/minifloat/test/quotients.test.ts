// The calls that encode a quotient: encodeArray with a scale, and quantizeNvfp4.
import * as exact from "@binade/exact/internal";
import { dequantize, encodeArray, float4_e2m1fn, quantizeNvfp4 } from "@binade/minifloat";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import { around, differences, LARGE, Reference, ROUNDINGS, seeded, SMALL } from "./reference.js";

/** A double that rounds as the exact `x / (a * b)` does, to 30 bits or fewer. */
function quotient(x: number, a: number, b = 1): number {
  const result = exact.div(exact.fromNumber(x), exact.mul(exact.fromNumber(a), exact.fromNumber(b)), 30);
  const value = exact.toNumber(exact.round(result, exact.encodedFormat(11, 53), "trunc"));
  return value === 0 && x !== 0 ? (1 / value > 0 ? 5e-324 : -5e-324) : value;
}

describe("encodeArray with a scale", () => {
  const SCALES = [3, -0.1, Math.fround(0.7), 2 ** -20, 1 / 448, 3e150, 1e-150, 1e300, -3e-310, Number.MAX_VALUE];

  test.each([SMALL[0], SMALL[1], SMALL[6], SMALL[7], LARGE[1], LARGE[2]])("rounds to $name once", (row) => {
    const reference = new Reference(row);
    const landmarks = reference.landmarks(Math.ceil(reference.magnitudes.length / 8));
    let misleading = 0;
    for (const scale of SCALES) {
      const products = [...landmarks.map((x) => x * scale), 5e-324, Number.MAX_VALUE];
      for (const Kind of Math.abs(scale) < 4 ? [Float64Array, Float32Array] : [Float64Array]) {
        const floats = around(products, Kind).filter((x) => reference.accepts(quotient(x, scale)));
        const quotients = Array.from(floats, (x) => quotient(x, scale));
        for (const rounding of ROUNDINGS) {
          const wanted = quotients.map((x) => reference.code(x, rounding));
          const options = { rounding, scale };
          // Short lists take the plain loop.
          const parts = wanted.flatMap((_, at) =>
            at % 31 ? [] : [...encodeArray(row.format, floats.slice(at, at + 31), options)],
          );
          expect(differences(encodeArray(row.format, floats, options), wanted, floats), `${scale} ${rounding}`).toEqual(
            [],
          );
          expect(differences(parts, wanted, floats), `${scale} ${rounding}`).toEqual([]);
          const twice = encodeArray(
            row.format,
            Array.from(floats, (x) => x / scale),
            { rounding },
          );
          misleading += differences(twice, wanted).length;
        }
      }
    }
    expect(misleading).toBeGreaterThan(20);
  });

  test("takes a long list of any kind", () => {
    const next = seeded("long");
    const reference = new Reference(SMALL[0]);
    const floats = Array.from({ length: 4200 }, () => Math.fround(next() - 0.5));
    const wanted = floats.map((x) => reference.code(quotient(x, 0.001), "nearestEven", true));
    for (const list of [floats, Float32Array.from(floats), Float64Array.from(floats)]) {
      expect(differences(encodeArray(SMALL[0].format, list, { scale: 0.001, saturate: true }), wanted)).toEqual([]);
    }
  });

  test("draws against the quotient", () => {
    const codeWith = (x, scale, draw) =>
      encodeArray(float4_e2m1fn, [x], { scale, rounding: "stochastic", random: () => draw })[0];
    // 27 / 12 is a quarter of the way from 2 to 3. As doubles, 0.5 / 0.1 is 5; but it is less.
    expect([codeWith(27, 12, 0.2499), codeWith(27, 12, 0.25)]).toEqual([5, 4]);
    expect([codeWith(0.5, 0.1, 0.4999), codeWith(0.5, 0.1, 0.5)]).toEqual([7, 6]);
  });
});

describe("quantizeNvfp4", () => {
  const [e4m3, e2m1] = [SMALL[0], SMALL[6]].map((row) => new Reference(row));
  const greatestOf = (floats) => floats.reduce((greatest, x) => Math.max(greatest, Math.abs(x)), 0);

  function expectBlocks(floats, options = {}) {
    const { rounding, tensorScale = Math.fround(quotient(greatestOf(floats), 6, 448)) } = options;
    const [codes, scales]: number[][] = [[], []];
    for (let first = 0; first < floats.length; first += 16) {
      const block = [...floats.slice(first, first + 16)];
      scales.push(e4m3.code(quotient(greatestOf(block), 6, tensorScale), "nearestEven", true));
      const scale = e4m3.values[scales.at(-1)!];
      codes.push(...block.map((x) => (scale === 0 ? 0 : e2m1.code(quotient(x, scale, tensorScale), rounding, true))));
    }
    const got = quantizeNvfp4(floats, options);
    expect(got.tensorScale).toBe(tensorScale);
    expect(differences(got.scales, scales)).toEqual([]);
    expect(differences(got.codes, codes, floats)).toEqual([]);
  }

  /** Blocks whose scales and elements lie at and beside values and ties. The last is short. */
  function hardBlocks(count: number, tensorScale: number): number[] {
    const random = new Random(String(tensorScale));
    const [scaleMarks, elementMarks] = [e4m3.landmarks(), e2m1.landmarks().filter((x) => x < 6)];
    const near = (x: number) => x * tensorScale * random.pick([1, -1, 1 + 2 ** -52, -1 + 2 ** -53]);
    const blocks = Array.from({ length: count }, () => {
      const mark = random.pick([random.pick(scaleMarks), random.pick(scaleMarks.slice(0, 4))]);
      const scale = e4m3.values[e4m3.code(mark, "nearestEven", true)] || mark;
      const block = Array.from({ length: 16 }, () => near(random.pick(elementMarks) * scale));
      block[random.integer(0, 15)] = near(6 * mark);
      return block;
    });
    return blocks.flat().slice(0, -5);
  }

  test.each([1, Math.fround(0.003), 0.1, 1 / 3, 1e-200, 3e300])(
    "rounds once with a tensorScale of %d",
    (tensorScale) => {
      const floats = hardBlocks(100, tensorScale);
      for (const rounding of ROUNDINGS) expectBlocks(floats, { tensorScale, rounding });
    },
  );

  test("finds the tensor's scale in a list of any kind and length", () => {
    const floats = hardBlocks(270, Math.fround(0.003)).map(Math.fround);
    for (const list of [floats, Float32Array.from(floats), Float64Array.from(floats)]) expectBlocks(list);
    for (const length of [1, 16, 17, 31, 33, 2049]) expectBlocks([...floats.slice(1, length), -77]);
  });

  test("gives a record for dequantize", () => {
    const blocks = quantizeNvfp4([42, -20, 3]);
    expect([[...blocks.codes], [...blocks.scales], blocks.tensorScale]).toEqual([[7, 13, 1], [126], 1 / 64]);
    expect([...dequantize(blocks)]).toEqual([42, -21, 3.5]);
  });

  test.each([0, -0, -1e-50])("of %d alone is all zeros", (x) => {
    for (const length of [0, 40]) {
      const blocks = quantizeNvfp4(new Array(length).fill(x));
      expect([blocks.tensorScale, ...blocks.scales, ...blocks.codes].filter((y) => !Object.is(y, 0))).toEqual([]);
      expect(dequantize(blocks)).toEqual(new Float32Array(length));
    }
  });

  test("keeps the tensor's scale finite", () => {
    expect([...dequantize(quantizeNvfp4([-1e300, 0]))]).toEqual([-Infinity, 0]);
  });

  test("draws once for each element, and random may run other calls", () => {
    const floats = [...new Array(16).fill(0), ...new Array(3).fill([6, ...new Array(15).fill(2.25)]).flat()];
    let draws = 0;
    function random() {
      quantizeNvfp4(new Float32Array(64).fill(5));
      return draws++ % 2 ? 0.2 : 0.3;
    }
    const { codes } = quantizeNvfp4(floats, { tensorScale: 1, rounding: "stochastic", random });
    expect([...codes]).toEqual(floats.map((x, index) => (x === 2.25 ? 4 + (index % 2) : x && 7)));
    expect(draws).toBe(64);
  });
});
