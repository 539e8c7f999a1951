import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { describe, expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { at, c } from "./subject.js";

const syntaxError = expect.objectContaining({ kind: "Syntax" });

describe("text", () => {
  test.each(
    Object.entries({
      "1+2i": "1+2i",
      " 1 - 2.5e1j\n": "1-25i",
      "-i": "0-1i",
      "+J": "0+1i",
      "2 − i": "2-1i",
      "-3": "-3+0i",
      "-0i": "0-0i",
      "25e-2i": "0+0.25i",
      "1e+1-5E-1i": "10-0.5i",
      "0x1e+0x1p-1i": "30+0.5i",
      "(1+2j)": "1+2i",
      "( 1.5 , -2 )": "1.5-2i",
      "(4)": "4+0i",
      "(nan-infj)": "NaN-Infinityi",
      inf: "Infinity+0i",
    }),
  )("%j is %s", (text, expected) => {
    expect(c.toString(c.parse(text))).toBe(expected);
  });

  test.each([
    "",
    "()",
    "1+2",
    "1+",
    "2i+1",
    "1+-2i",
    "1,2",
    "(1,2,3)",
    "(1,2i)",
    "(1+2i",
    "1 2i",
    "ii",
    "1+2i+3i",
    "1ei",
  ])("%j is refused", (text) => {
    expect(c.tryParse(text)).toEqual({ ok: false, error: syntaxError });
    expect(() => c.from(text)).toThrow(syntaxError);
  });

  test("a failure names the part, and long text is a Limit", () => {
    expect(() => c.parse("1+2xi")).toThrow('its imaginary part, "+2x", is not a number');
    expect(c.tryParse(`1+${"1".repeat(999_998)}i`).error.kind).toBe("Limit");
  });

  test("toString reads back with the same bits", () => {
    const inputs = new Inputs(layout, "complex text");
    const parts = [...specialValues(layout), ...times(20, () => inputs.any())].map(f.fromBits);
    const numbers = parts.map((re, index) => c.complex(re, parts[(index * 7) % parts.length]));
    expect(numbers.map(c.toString).map(c.parse)).toEqual(numbers);
  });
});

test("from takes real values and any pair of parts", () => {
  const values = [2, 2n, "2", f.TWO, f.toExact(f.TWO), { re: "2", im: 0n }, structuredClone(c.complex(2, 0))];
  expect(values.map(c.from)).toEqual(values.map(() => ({ re: f.TWO, im: f.ZERO })));
  expect(c.complex("0.1", -0)).toEqual({ re: f.from("0.1"), im: f.NEG_ZERO });
  for (const value of [null, undefined, {}, { re: 1 }, [1, 2], true, { re: 1, im: null }]) {
    expect(() => c.from(value)).toThrow(TypeError);
  }
  expect(() => c.complex(1)).toThrow(/^complex: /);
  expect([c.ZERO, c.ONE, c.I].every(Object.isFrozen)).toBe(true);
});

test("the operations on parts", () => {
  expect([at("add", "1+2i", "3-5i"), at("sub", "1+2i", "3-5i")]).toEqual(["4-3i", "-2+7i"]);
  expect([at("neg", "1"), at("conj", "1+2i"), at("scale", "(inf,2)", f.TWO)]).toEqual(["-1-0i", "1-2i", "Infinity+4i"]);
  const z = c.complex(-3, 4);
  expect([c.abs(z), c.squaredAbs(z), c.arg(z)]).toEqual([f.from(5), f.from(25), f.atan2(z.im, z.re)]);
});

test("an operand that is no Complex is a TypeError that says how to make one", () => {
  const MAKERS = /^(complex|from.*|.*parse|calc|.*formula)$/i;
  const foreign = { re: 0.1, im: layout.bits === 64 ? "1" : 1 };
  for (const [name, run] of Object.entries(c).filter(([name, run]) => run instanceof Function && !MAKERS.test(name))) {
    const others =
      new Map([
        ["scale", [f.ONE]],
        ["powi", [3]],
      ]).get(name) ?? times(run.length - 1, () => c.ONE);
    const expected = expect.objectContaining({
      name: "TypeError",
      message: expect.stringMatching(`^${name}: .*complex\\(`),
    });
    for (const wrong of [f.ONE, "1+2i", null, foreign]) {
      expect(() => run(wrong, ...others)).toThrow(expected);
      if (others.at(-1) === c.ONE) expect(() => run(...others, wrong)).toThrow(expected);
    }
  }
  expect(() => c.scale(c.ONE, c.ONE)).toThrow(TypeError);
  expect(() => c.powi(c.ONE, 0.5)).toThrow(expect.objectContaining({ kind: "OutOfRange" }));
});

describe("formulas", () => {
  const [z, w] = ["0.3-1.7i", "2+0.1i"].map(c.parse);

  test("give the bits of the calls that they spell", () => {
    const turn = c.exp(c.div(c.mul(c.I, c.from(f.PI)), c.from(3)));
    expect(c.calc`${z}^2 + ${w} * exp(i * PI / 3)`).toEqual(c.add(c.square(z), c.mul(w, turn)));
    expect(c.calc`${"1+2i"} * ${2} - ${{ re: 1, im: 1 }}`).toEqual(c.complex(1, 3));
    const entries = {
      power: "z^w",
      both: "powi(power, -3) + re(w) + im(w) * abs(z)",
      pick: "z != w && !isZero(z) ? z : w",
    };
    const both = c.add(c.add(c.powi(c.pow(z, w), -3), c.from(w.re)), c.mul(c.from(w.im), c.from(c.abs(z))));
    expect(c.formula(["z", "w"], entries)(z, w)).toEqual({ power: c.pow(z, w), both, pick: z });
  });

  test.each(
    Object.entries({
      "sqrt(-4)": "0+2i",
      "1 == 1 ? sqrt(-(4)) : 0": "0+2i",
      "-TWO": "-2+0i",
      "--2": "2+0i",
      "-i": "-0-1i",
      "-(2 + 2)": "-4-0i",
      "complex(1, -2)": "1-2i",
      "scale(i, 3)": "0+3i",
      "scale(1, i)": "NaN+NaNi",
    }),
  )("%s is %s", (text, expected) => {
    expect(c.toString(c.formula([], text)())).toBe(expected);
  });

  test("refuse an order, a remainder and what is only real", () => {
    for (const text of ["z < 1 ? 1 : 2", "z >= 1 ? 1 : 2", "z % 2", "floor(z)", "lt(z, 1) ? 1 : 2", "2i"]) {
      expect(c.tryFormula(["z"], text)).toEqual({ ok: false, error: syntaxError });
    }
    expect(() => c.formula(["z"], "z")(f.ONE)).toThrow(TypeError);
  });
});
