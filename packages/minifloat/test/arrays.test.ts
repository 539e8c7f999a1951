import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import {
  decodeArray,
  encodeArray,
  float16,
  float4_e2m1fn,
  float8_e4m3fn,
  packNibbles,
  unpackNibbles,
} from "@binade/minifloat";
import { expect, test } from "vitest";
import { differences, LARGE, Reference, seeded, SMALL } from "./reference.js";

test.each([SMALL[0], LARGE[0]])("$name takes every length, offset and kind of list", (row) => {
  const reference = new Reference(row);
  const next = seeded(row.name);
  const floats = Array.from({ length: 8300 }, () => Math.fround(900 * (next() - 0.5) ** 3));
  const codes = floats.map((x) => reference.code(x));

  for (const length of [0, 1, 3, 31, 32, 33, 2047, 2049, 4096, 4097, 8299]) {
    const wanted = codes.slice(1, 1 + length);
    const views = [Float32Array, Float64Array].map((Kind) => Kind.from(floats).subarray(1, 1 + length));
    for (const list of [floats.slice(1, 1 + length), ...views]) {
      const got = encodeArray(row.format, list);
      expect(got).toBeInstanceOf(row.format.bits > 8 ? Uint16Array : Uint8Array);
      expect(differences(got, wanted)).toEqual([]);
    }
    const stored = (row.format.bits > 8 ? Uint16Array : Uint8Array).from(codes).subarray(1, 1 + length);
    const values = wanted.map((code) => reference.values[code]);
    expect(differences(decodeArray(row.format, stored), values)).toEqual([]);
  }
});

test("integers, a Buffer and the arrays of another realm are lists too", () => {
  expect([...encodeArray(float4_e2m1fn, Int8Array.of(-3, 100))]).toEqual([0xd, 7]);
  expect([...encodeArray(float16, runInNewContext("Float32Array.of(1)"))]).toEqual([0x3c00]);
  for (const codes of [Buffer.from([0x38]), Uint16Array.of(0x38), runInNewContext("Uint8Array.of(0x38)")]) {
    expect([...decodeArray(float8_e4m3fn, codes)]).toEqual([1]);
  }
});

test("decodeArray fills out, though the codes lie in it", () => {
  const out = new Float32Array(40);
  const codes = Buffer.from(out.buffer, 0, 40).fill(0xc0);
  expect(decodeArray(float8_e4m3fn, codes, out)).toBe(out);
  expect(out).toEqual(new Float32Array(40).fill(-2));
});

test("nibbles are packed and unpacked in pairs, the first in the low half", () => {
  const next = seeded("nibbles");
  for (let length = 0; length < 40; length++) {
    const codes = Uint8Array.from({ length }, () => 16 * next());
    const digits = Array.from(codes, (code) => code.toString(16))
      .join("")
      .padEnd(length + (length % 2), "0");
    const bytes = Buffer.from(digits.replace(/(.)(.)/g, "$2$1"), "hex");
    expect([...packNibbles(codes)]).toEqual([...bytes]);
    expect(unpackNibbles(bytes, length)).toEqual(codes);
    expect([...unpackNibbles(bytes)]).toEqual(length % 2 ? [...codes, 0] : [...codes]);
  }
});

test("plain loops give the kernel's codes, where there is no WebAssembly", () => {
  const program = `
    import { createHash } from "node:crypto";
    import * as minifloat from "@binade/minifloat";
    let started = 0;
    if (process.argv[1] === "without") delete globalThis.WebAssembly;
    else WebAssembly.Instance = class extends WebAssembly.Instance { count = ++started; };

    const hash = createHash("sha256");
    const singles = new Float32Array(Int32Array.from({ length: 5000 }, (_, index) => index * 0x9e3779b9).buffer);
    const floats = Float64Array.from(singles, (x, index) => (index % 2 ? x : x % 7) || 0);
    for (const format of Object.values(minifloat).filter(({ specials = "fnu" }) => specials !== "fnu")) {
      for (const rounding of ["nearestEven", "ceil"]) {
        const { codes, scales } = minifloat.quantizeMx(format, singles, { rounding });
        hash.update(codes).update(scales).update(minifloat.encodeArray(format, floats, { rounding }));
      }
    }
    const finite = floats.filter((x) => Math.abs(x) < 1e3);
    const nv = minifloat.quantizeNvfp4(finite);
    hash.update(nv.codes).update(nv.scales).update(minifloat.encodeArray(nv.scaleFormat, finite, { scale: 0.3 }));
    hash.update(minifloat.dequantize({ ...nv, tensorScale: undefined, tensorDivisor: 0.3 }));
    console.log(JSON.stringify({ started, hash: hash.digest("hex") }));`;
  const run = (mode: string) =>
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program, mode], { encoding: "utf8" }));
  expect(run("with")).toEqual({ started: 2, hash: run("without").hash });
});
