// What users may have stored with a release must open in every later one. Add to these records; never change them.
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
  const bytes = Uint8Array.from(Buffer.from(bigEndian, "hex")).reverse();

  test("reads its stored values", () => {
    const values = [float.fromLeBytes(bytes), float.parse("-1.5"), float.parse("-0x1.8p+0"), clone, float.from(clone)];
    expect(values.map(float.toNumber)).toEqual(values.map(() => -1.5));
    expect(structuredClone(float.from(-1.5))).toEqual(clone);
  });

  test("reads its stored arrays", () => {
    const arrays = [FloatArray.fromBytes(bytes), { binadeArray: tag, bytes }, FloatArray.from(JSON.parse('["-1.5"]'))];
    expect(arrays.map((array) => float.toNumber(sum(array)))).toEqual([-1.5, -1.5, -1.5]);
    expect(JSON.stringify(FloatArray.from([-1.5, -0, NaN]))).toBe('["-1.5","-0","NaN"]');
  });
});
