import * as exact from "@binade/exact/internal";
import {
  bfloat16,
  dequantize,
  float16,
  float4_e2m1fn,
  float8_e4m3fn,
  float8_e8m0fnu,
  quantizeMx,
} from "@binade/minifloat";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import { differences, LARGE, Reference, ROUNDINGS, ROWS, SMALL } from "./reference.js";

/** Blocks at every scale and beyond, full of ties, with the odd zero, tiny value, infinity and NaN. The last is short. */
function blocksOfFloats(seed: string, count: number): number[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, block) => {
    const size =
      block === 1
        ? 0
        : 2 ** random.pick([random.integer(-9, 9), random.integer(-160, 130), random.integer(-1074, 1020)]);
    const floats = Array.from({ length: block === count - 1 ? 13 : 32 }, () => {
      const fraction = random.pick([random.fraction(), random.integer(0, 64) / 64, 2 ** -random.integer(0, 40)]);
      return random.pick([size, -size]) * fraction;
    });
    if (block % 4 === 2) floats[random.integer(0, 12)] = random.pick([NaN, Infinity, -Infinity, 5e-324, -1e-45]);
    return floats;
  }).flat();
}

function referenceBlocks(reference: Reference, floats: number[], rounding, scaleRounding = "floor") {
  const [codes, scales]: number[][] = [[], []];
  for (let first = 0; first < floats.length; first += 32) {
    const block = floats.slice(first, first + 32);
    const exponents = block.map((x) => (x === 0 ? -Infinity : exact.topExponent(exact.fromNumber(x))));
    const unbounded = Math.max(...exponents) - exact.topExponent(exact.fromNumber(reference.max));
    let scale = scaleRounding === "floor" ? Math.min(Math.max(unbounded, -127), 127) : -127;
    const greatest = Math.max(...block.map(Math.abs));
    while (scaleRounding === "ceil" && scale < 127 && greatest > reference.max * 2 ** scale) scale++;
    const isFinite = block.every(Number.isFinite);
    scales.push(isFinite ? scale + 127 : 0xff);
    codes.push(...block.map((x) => (isFinite ? reference.code(x, rounding, true, scale) : 0)));
  }
  return { codes, scales };
}

describe("quantizeMx", () => {
  test.each(ROWS.filter(({ specials }) => specials !== "fnu"))("to $name follows the specification", (row) => {
    const reference = new Reference(row);
    for (const rounding of ROUNDINGS) {
      for (const Kind of [Float32Array, Float64Array]) {
        const floats = Kind.from(blocksOfFloats(row.name + rounding, 24));
        const wanted = referenceBlocks(reference, [...floats], rounding);
        const { codes, scales } = quantizeMx(row.format, floats, { rounding });
        expect(differences(scales, wanted.scales), rounding).toEqual([]);
        expect(differences(codes, wanted.codes, floats), rounding).toEqual([]);
      }
    }
  });

  test.each([SMALL[6], LARGE[0]])("to $name gives the same from a long list of any kind", (row) => {
    const floats = blocksOfFloats("long", 257).map(Math.fround);
    const wanted = referenceBlocks(new Reference(row), floats, "nearestEven");
    for (const list of [floats, Float32Array.from(floats), Float64Array.from(floats)]) {
      const { codes, scales } = quantizeMx(row.format, list);
      expect([...differences(codes, wanted.codes), ...differences(scales, wanted.scales)]).toEqual([]);
    }
  });

  test.each(ROWS.filter(({ specials }) => specials !== "fnu"))('to $name with "ceil" saturates nothing', (row) => {
    const reference = new Reference(row);
    const edges = [-128, -127, 0, 126, 127].flatMap((scale) =>
      [1 - 2 ** -53, 1, 1 + 2 ** -52].flatMap((side) => new Array(32).fill(-reference.max * 2 ** scale * side)),
    );
    const floats = [...edges, ...blocksOfFloats(row.name, 24)];
    const wanted = referenceBlocks(reference, floats, "nearestEven", "ceil");
    const { codes, scales } = quantizeMx(row.format, floats, { scaleRounding: "ceil" });
    expect([...differences(scales, wanted.scales), ...differences(codes, wanted.codes, floats)]).toEqual([]);
    // Stochastic rounding takes the plain loop.
    const drawn = quantizeMx(row.format, floats, { scaleRounding: "ceil", rounding: "stochastic" });
    expect(differences(drawn.scales, wanted.scales)).toEqual([]);
  });

  test("saturates whatever the options say", () => {
    expect([...dequantize(quantizeMx(float8_e4m3fn, [511, -1], { saturate: false }))]).toEqual([448, -1]);
  });

  test("of nothing is nothing", () => {
    expect(dequantize(quantizeMx(float4_e2m1fn, []))).toEqual(new Float32Array(0));
  });
});

describe("dequantize", () => {
  function exactProduct(...factors: number[]) {
    const naive = factors.reduce((a, b) => a * b);
    if (factors.some((x) => x === 0 || !Number.isFinite(x))) return naive;
    const product = factors.map(exact.fromNumber).reduce((a, b) => exact.mul(a, b));
    return exact.toNumber(exact.round(product, exact.encodedFormat(8, 24)));
  }

  test.each([
    { elements: SMALL[6], scales: SMALL[7], blockSize: 32 },
    { elements: SMALL[6], scales: SMALL[0], blockSize: 16 },
    { elements: SMALL[1], scales: LARGE[1], blockSize: 7 },
    { elements: LARGE[2], scales: LARGE[2], blockSize: 1 },
  ])("rounds $elements.name times $scales.name once", ({ elements, scales: scaleRow, blockSize }) => {
    const random = new Random(scaleRow.name);
    const [values, scaleValues] = [elements, scaleRow].map((row) => new Reference(row).values);
    const codes = Array.from({ length: 1001 }, () => random.integer(0, values.length - 1));
    const scales = Array.from({ length: Math.ceil(1001 / blockSize) }, () => random.integer(0, scaleValues.length - 1));
    const blocks = { format: elements.format, codes, scales, scaleFormat: scaleRow.format, blockSize };

    for (const tensorScale of [undefined, Math.fround(0.1), -1 / 3, 1e-42, 2 ** 200, -5e-324, 1e308, 0, Infinity]) {
      const wanted = codes.map((code, index) =>
        exactProduct(values[code], scaleValues[scales[Math.floor(index / blockSize)]], tensorScale ?? 1),
      );
      expect(differences(dequantize({ ...blocks, tensorScale }), wanted), `times ${tensorScale}`).toEqual([]);
    }
  });

  test("is not misled where the product as a double is a tie between singles", () => {
    const random = new Random("ties");
    const { values } = new Reference(LARGE[0]);
    let misleading = 0;
    for (let count = 0; count < 3000; count++) {
      const [code, scale] = [random.integer(1, 0x7bff), random.integer(1, 0x7bff)];
      const normal = (2 * random.integer(2 ** 23, 2 ** 24 - 1) + 1) * 2 ** random.integer(-150, 103);
      const tie = random.pick([normal, -normal, (2 * random.integer(0, 9) + 1) * 2 ** -150, (2 ** 25 - 1) * 2 ** 103]);
      const tensorScale = tie / (values[code] * values[scale]);
      const wanted = exactProduct(values[code], values[scale], tensorScale);
      if (Math.fround(values[code] * values[scale] * tensorScale) !== wanted) misleading++;
      const blocks = {
        format: float16,
        codes: [code],
        scales: [scale],
        scaleFormat: float16,
        blockSize: 1,
        tensorScale,
      };
      expect(dequantize(blocks)[0]).toBe(wanted);
    }
    expect(misleading).toBeGreaterThan(500);
  });

  test("fills out, though the codes and the scales lie in it", () => {
    const out = new Float32Array(4);
    const bytes = new Uint8Array(out.buffer);
    bytes.set([1, 2, 3, 15, 128, 126]);
    const [codes, scales] = [bytes.subarray(0, 4), bytes.subarray(4, 6)];
    expect(dequantize({ format: float4_e2m1fn, codes, scales, scaleFormat: float8_e8m0fnu, blockSize: 2 }, out)).toBe(
      out,
    );
    expect([...out]).toEqual([1, 2, 0.75, -3]);
  });

  test("reads a structured clone, and passes over the caller's own fields", () => {
    const blocks = {
      format: float8_e4m3fn,
      codes: [0x38, 0xfe],
      scales: [0x3f00],
      scaleFormat: bfloat16,
      blockSize: 2,
    };
    for (const shape of [[1, 2], [4, 5, 6], "wide"]) {
      expect([...dequantize(structuredClone({ ...blocks, shape }))]).toEqual([0.5, -224]);
    }
  });
});
