import { expect, test } from "vitest";
import { align, readOutput } from "../src/compare/output.js";

const read = (text: string) => readOutput(Buffer.from(text));

test.each([
  ["x1 = -1.5e-7, y=+.25; took 12ms.", ["-1.5e-7", "+.25", "12"]],
  ["f128: -0x1.8p-3 0xff", ["-0x1.8p-3", "0xff"]],
  ["NaN,-Infinity,inf, but no info or banana", ["NaN", "-Infinity", "inf"]],
  ["steps 1-5, wait...7", ["1", "5", "7"]],
  ["\x1b[33m42\x1b[39m\r\n\n3", ["42", "3"]],
])("the numbers in %j", (text, numbers) => {
  expect(read(text).numbers.toArray()).toEqual(numbers);
});

test.each([
  ["an array that is broken into lines", "[ 1, 2 ]\n", "[\n  1.0,\n  2.0\n]\n", [0, 1], undefined],
  ["JSON's quotes and the precision's name", 'f32 {"x":1}', 'f256 {"x":"1"}', [0], undefined],
  ["added lines", "a 1\noverflow 9\nb 2\noverflow 9\nc 3", "a 1\nb 2\nc 3", [0, 2, 4], 1],
  ["fewer steps", "step 1\nroot 2", "step 1\nstep 2\nroot 2", [0, -1, 1], 1],
  ["no output", "", "a 1", [-1], 0],
])("lining up %s", (_, output, reference, partners, firstOtherLine) => {
  const alignment = align(read(output), read(reference));
  expect([[...alignment.partners], alignment.firstOtherLine]).toEqual([partners, firstOtherLine]);
});
