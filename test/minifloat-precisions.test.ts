// The two 16-bit formats of @binade/minifloat are also precisions, which share no code with it.
import * as bf16 from "@binade/bf16";
import * as f16 from "@binade/f16";
import { bfloat16, decodeArray, encodeArray, float16 } from "@binade/minifloat";
import { expect, test } from "vitest";
import { around, differences, ROUNDINGS } from "../packages/minifloat/test/reference.js";

test.each([
  { format: float16, f: f16 },
  { format: bfloat16, f: bf16 },
])("$format.name has the values and the bits of $f.NAME", ({ format, f }) => {
  const codes = new Uint16Array(2 ** 16).map((_, code) => code);
  const values = Array.from(codes, (code) => f.toNumber(f.fromBits(BigInt(code))));
  expect(differences(decodeArray(format, codes), values)).toEqual([]);

  const points = values.slice(0, values.indexOf(Infinity)).flatMap((x, code) => [x, (x + values[code + 1]) / 2]);
  for (const rounding of ROUNDINGS) {
    const stride = rounding === "nearestEven" ? 1 : 61;
    const floats = around(
      points.filter((_, index) => index % stride === 0),
      Float64Array,
    );
    const rounded = rounding === "nearestEven" ? f.fromNumber : (x: number) => f.fromRounded(x, rounding);
    const wanted = floats.map((x) => Number(f.toBits(rounded(x))));
    expect(differences(encodeArray(format, floats, { rounding }), wanted, floats), rounding).toEqual([]);
  }
});
