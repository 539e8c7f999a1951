/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports */
// A test file for Jest, in whose realm a Buffer is no Uint8Array, and jsdom hides some of Node's globals.
const { FloatError } = require("@binade/constraints");
const float = require("float");
const { FloatArray, sum } = require("float/array");

test("reads Node's Buffers", () => {
  const bytes = Buffer.from("3fff8".padEnd(32, "0"), "hex");
  expect(float.toString(float.fromBeBytes(bytes))).toBe("1.5");
  expect(float.toString(sum(FloatArray.fromBytes(Buffer.concat([bytes, bytes]).reverse())))).toBe("3");
});

test("throws the one FloatError", () => {
  expect(float.FloatError).toBe(FloatError);
  expect(() => float.parse("1.5px")).toThrow(FloatError);
});
