import { inspect } from "node:util";
import { expect, test } from "vitest";
import { f } from "../subject.js";

const tenth = f.from("0.1");

test("a value prints as a decimal", () => {
  expect([`${tenth}`, inspect([tenth]), JSON.stringify({ tenth })]).toEqual(["0.1", "[ 0.1 ]", '{"tenth":"0.1"}']);
});

test("operators fail loudly", () => {
  expect(() => tenth < f.ONE).toThrow(/Operators do not work.*toNumber/);
  expect(() => +tenth).toThrow(TypeError);
});

test("a structured clone still works, and from gives it its printing back", () => {
  const clone = structuredClone(tenth);
  expect(f.isFloat(clone)).toBe(true);
  expect(f.toString(f.add(clone, clone))).toBe("0.2");
  expect(`${f.from(clone)}`).toBe("0.1");
});

// Where the Floats go among the arguments; any other function of the API takes nothing but Floats.
const OTHER_ARGUMENTS = {
  ldexp: [1],
  powi: [2],
  compound: [2],
  rootn: [2],
  toFixed: [2],
  toExponential: [2],
  toPrecision: [2],
  toInt: ["u8"],
  tryToInt: ["u8"],
};
const TAKE_NO_FLOAT =
  /^(FloatError|unwrap|isFloat|from|tryFrom|parse|tryParse|random|readFloat|writeFloat|sum$|product)/;
const functions = Object.keys(f).filter((name) => typeof f[name] === "function" && !TAKE_NO_FLOAT.test(name));
const strangers = [1, "1", null, undefined, {}, { ...f.ONE, binade: 1 }];

test.each(functions)("%s throws a TypeError for anything but its own Float, in any place", (name) => {
  const others = OTHER_ARGUMENTS[name] ?? [];
  const count = others.length > 0 || name === "toNiceString" ? 1 : f[name].length;
  expect(count).toBeGreaterThan(0);
  for (const filler of [f.ONE, f.NAN, f.ZERO, f.INFINITY]) {
    for (let place = 0; place < count; place++) {
      for (const stranger of strangers) {
        const operands = Array.from({ length: count }, (_, index) => (index === place ? stranger : filler));
        expect(() => f[name](...operands, ...others)).toThrow(TypeError);
      }
    }
  }
});

test("sum, product and writeFloat refuse a number", () => {
  expect(() => f.sum([1])).toThrow(`@binade/${f.NAME}: expected its own Float`);
  expect(() => f.product([1])).toThrow(TypeError);
  expect(() => f.writeFloat(new DataView(new ArrayBuffer(32)), 0, 1)).toThrow(TypeError);
});
