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
