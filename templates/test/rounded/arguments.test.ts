import { takesInteger } from "@binade/oracle/math";
import { expect, test } from "vitest";
import { f } from "../subject.js";
import { rounded } from "./compare.js";

const WITH_INTEGER = ["ldexp", "toFixed", "toExponential", "toPrecision"];

/** The operands of a function, all `x` but for an integer. */
function operandsOf(name, x) {
  if (name === "sum") return [[x]];
  return takesInteger(name) || WITH_INTEGER.includes(name) ? [x, 2] : Array(rounded[name].length - 1).fill(x);
}

test.each(Object.keys(rounded).filter((name) => name !== "FloatError"))(
  "%s checks its rounding on every path",
  (name) => {
    const outOfRange = expect.objectContaining({ kind: "OutOfRange", message: expect.stringMatching(/"floor".*"up"/) });
    for (const x of [
      f.from("0.7"),
      f.from("1.7"),
      f.ZERO,
      f.ONE,
      f.NEG_ONE,
      f.MAX,
      f.MIN_POSITIVE,
      f.INFINITY,
      f.NAN,
    ]) {
      expect(() => rounded[name](...operandsOf(name, x), "up")).toThrow(outOfRange);
      expect(() => rounded[name](...operandsOf(name, x))).toThrow(TypeError);
    }
  },
);

test("integers are checked as in the main entry", () => {
  for (const name of ["powi", "compound", "rootn", "ldexp", "toFixed"]) {
    expect(() => rounded[name](f.ONE, 0.5, "floor")).toThrow(expect.objectContaining({ kind: "OutOfRange" }));
    expect(() => rounded[name](f.ONE, undefined, "floor")).toThrow(TypeError);
  }
});
