import { expect, test } from "vitest";
import { FloatArray } from "../../dist/array/index.js";
import { f } from "../subject.js";

const assignSloppily = new Function("array", "key", "x", "array[key] = x;");

test.each([0, 1, 2, 1e9, -1, 0.5, NaN])("array[%d] = x throws, and points to set", (index) => {
  const whole = FloatArray.from([2, 3]);
  for (const array of [whole, whole.subarray(1), new Proxy(whole, {})]) {
    const message = `write array.set(${index}, x), not array[${index}] = x`;
    expect(() => (array[index] = f.ONE)).toThrow(message);
    expect(() => assignSloppily(array, index, f.ONE)).toThrow(TypeError);
    expect(array[index]).toBeUndefined();
  }
  expect(String(whole)).toBe("2,3");
});

test("other properties work as on any object", () => {
  const tag = Symbol();
  const array = Object.assign(new FloatArray(1), { shape: [1], "": 1, [tag]: 2 });
  expect([array.shape, array[""], array[tag], Object.hasOwn(array, "shape")]).toEqual([[1], 1, 2, true]);
  expect(new FloatArray(1).shape).toBeUndefined();
  expect(array).toBeInstanceOf(Object);
});
