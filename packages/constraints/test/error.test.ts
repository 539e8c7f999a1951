import { throws } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { FloatError, unwrap } from "../dist/index.js";
import { describe, fail, succeed } from "../dist/internal.js";

test("unwrap gives the value, or throws the failure as a FloatError", () => {
  expect(unwrap(succeed(3))).toBe(3);
  const failing = () => unwrap(fail("Syntax", "x", "parse: bad"));
  expect(failing).toThrow(FloatError);
  expect(failing).toThrow(expect.objectContaining({ kind: "Syntax", value: "x", message: "parse: bad" }));
});

test("a second copy of the package recognises the first one's errors, and no others", async () => {
  const copy = await import(`${new URL("../lib/error.js", import.meta.url)}?copy`);
  expect(copy.FloatError).not.toBe(FloatError);
  expect(new FloatError("NaN", NaN, "") instanceof copy.FloatError).toBe(true);
  expect(new Error("") instanceof FloatError).toBe(false);
  expect(new FloatError("NaN", NaN, "") instanceof class extends FloatError {}).toBe(false);
});

test("describe is short for any value", () => {
  expect([-0, 5n, null, undefined, Symbol(), Object.create(null)].map(describe)).toEqual([
    "-0",
    "5n",
    "null",
    "undefined",
    "a symbol",
    "an object",
  ]);
  expect(describe("9".repeat(1e6)).length).toBeLessThan(100);
  expect(describe(-(1n << 1_000_000n)).length).toBeLessThan(100);
});

const cycle = { self: {} };
cycle.self = cycle;

test.each([
  [-1.5, -1.5],
  ["x", "x"],
  [-(10n ** 100n), `-1${"0".repeat(100)}`],
  [1n << 100_000n, describe(1n << 100_000n)],
  [NaN, "NaN"],
  [-Infinity, "-Infinity"],
  [-0, "-0"],
  [undefined, "undefined"],
  [
    { significand: 1n, exponent: Infinity, base: 2 },
    { significand: "1", exponent: "Infinity", base: 2 },
  ],
  [cycle, "an object"],
])("the JSON of a failure and of its FloatError has the value (%#)", (value, written) => {
  const result = fail("OutOfRange", value, "bad", { gt: "0" });
  const fields = { kind: "OutOfRange", value: written, message: "bad", rule: { gt: "0" } };
  expect(JSON.parse(JSON.stringify(result))).toEqual({ ok: false, error: fields });
  expect(structuredClone(result.error)).toEqual({ ...fields, value });

  const hasJson = (error) => isDeepStrictEqual(JSON.parse(JSON.stringify(error)), { name: "FloatError", ...fields });
  throws(() => unwrap(result), hasJson);
});
