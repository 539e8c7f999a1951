import { outcome } from "@binade/oracle/failure";
import { CASTS, expectedCast, INTEGER_BOUNDS } from "@binade/oracle/integers";
import { expect, test } from "vitest";
import { castInt, tryCastInt } from "../dist/index.js";

test.each(CASTS)("casts to $type under $overflow, at and beside both bounds", ({ type, overflow }) => {
  const centres = [...INTEGER_BOUNDS[type], 0n, 2n ** 40n + 300n, -(2n ** 200n)];
  for (const n of centres.flatMap((centre) => [centre - 1n, centre, centre + 1n])) {
    for (const x of [n, Number(n)]) {
      const expected = expectedCast(BigInt(x), type, overflow);
      const result = tryCastInt(x, type, { overflow });
      expect(result.ok ? result.value : result.error.kind).toBe(expected);
      expect(outcome(() => castInt(x, type, { overflow }))).toBe(expected);
    }
  }
});

test("never rounds, and never gives -0", () => {
  expect(castInt(-0, "i8")).toBe(0);
  expect(outcome(() => castInt(1.5, "u8", { overflow: "saturate" }))).toBe("Inexact");
  expect(outcome(() => castInt(NaN, "u8", { overflow: "saturate" }))).toBe("NaN");
});

test("saturates an infinity, but does not wrap it", () => {
  expect(castInt(-Infinity, "i64", { overflow: "saturate" })).toBe(-(2n ** 63n));
  expect(outcome(() => castInt(Infinity, "u8", { overflow: "wrap" }))).toBe("PosOverflow");
  expect(outcome(() => castInt(-Infinity, "u64", { overflow: "wrap" }))).toBe("NegOverflow");
});

test("a failure names the operation, the value and the bound", () => {
  const message = "tryCastInt: 400 does not fit u8: the greatest u8 is 255";
  expect(tryCastInt(400, "u8")).toEqual({ ok: false, error: { kind: "PosOverflow", value: 400, message } });
});

test("bad arguments throw, from tryCastInt too", () => {
  for (const cast of [castInt, tryCastInt]) {
    expect(() => cast(1, "u7")).toThrow(/integer type must be one of "u8", .*, not "u7"/);
    expect(() => cast(1, "constructor")).toThrow(/integer type must be one of/);
    expect(() => cast(1, "u8", { overflow: "clamp" })).toThrow(/overflow must be one of .*, not "clamp"/);
    expect(() => cast(1, "u8", { overflows: "wrap" })).toThrow(/option must be one of "overflow", not "overflows"/);
    expect(() => cast(1, "safe", { overflow: "wrap" })).toThrow(/"error" or "saturate" for "safe"/);
    for (const bad of [() => cast("1", "u8"), () => cast(1, 8), () => cast(1, "u8", "wrap")]) {
      expect(bad).toThrow(TypeError);
    }
  }
});
