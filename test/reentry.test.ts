// Reading an operand may run the user's code, as with a reactive Proxy, and that code may call the same function.
import { describe, expect, test } from "vitest";
import { FORMATS } from "../codegen/formats.js";

/** Calls `effect` whenever `target` is read, but not from inside `effect`, which has only plain values. */
const watched = (target, effect) => new Proxy(target, { get: (_, key) => (effect(), target[key]) });

function outcome(call) {
  try {
    return JSON.stringify(call(), (_, value) =>
      typeof value === "bigint" || typeof value === "number" ? String(value) : value,
    );
  } catch (error) {
    return error.name;
  }
}

describe.each(FORMATS.map(({ name }) => name))("%s", async (name) => {
  const [f, rounded, strict, array, { calc, formula, apply }] = await Promise.all(
    ["", "/rounded", "/strict", "/array", "/formula"].map((entry) => import(`@binade/${name}${entry}`)),
  );
  const isWide = typeof f.ONE === "object";
  // Where a Float is a number, an object acts as the number that its valueOf gives.
  const operand = (x, effect) => watched(isWide ? x : { valueOf: () => x }, effect);

  const OTHERS = [f.LN_2, f.SQRT_2, f.LN_10];
  const OPERANDS = [
    [f.PI, f.E, f.LOG2_E],
    [f.FRAC_1_PI, f.nextUp(f.FRAC_1_PI), f.NEG_ONE],
    // The kernels leave these to the slow path.
    [f.INFINITY, f.TWO, f.NAN],
    [f.ONE, f.INFINITY, f.ZERO],
    [f.ZERO, f.ONE, f.ONE],
  ];

  /** The names of the `calls` whose result changes if reading an operand makes the same call on other values. */
  function disturbed(calls) {
    const isDisturbed = (call, operands) => {
      const resultWith = (effect) => outcome(() => call(...operands.map((x) => operand(x, effect))));
      return resultWith(() => outcome(() => call(...OTHERS))) !== resultWith(() => {});
    };
    return Object.keys(calls).filter((key) => OPERANDS.some((operands) => isDisturbed(calls[key], operands)));
  }

  /** Each function of `entry`, as a call with one, two and three operands, and then `rest`. */
  function callsOf(entry, ...rest) {
    const functions = Object.entries(entry).filter(([key, value]) => typeof value === "function" && key !== "random");
    const calls = functions.flatMap(([key, run]) =>
      [1, 2, 3]
        .filter((count) => count + rest.length === Math.max(run.length, 1))
        .map((count) => [key, (...operands) => run(...operands.slice(0, count), ...rest)]),
    );
    expect(calls.length).toBeGreaterThan(50);
    return Object.fromEntries(calls);
  }

  test("the main entry", () => expect(disturbed(callsOf(f))).toEqual([]));
  test("./rounded", () => expect(disturbed(callsOf(rounded, "ceil"))).toEqual([]));
  test("./strict", () => expect(disturbed(callsOf(strict))).toEqual([]));

  test("./interval", async () => {
    const interval = await import(`@binade/${name}/interval`);
    const points = (operands) => operands.map((x) => ({ lo: x, hi: x, decoration: "com" }));
    const calls = Object.entries(callsOf(interval)).map(([key, call]) => [key, (...xs) => call(...points(xs))]);
    expect(disturbed(Object.fromEntries(calls))).toEqual([]);
  });

  test("lists, views, arrays and formulas", () => {
    const mix = formula(["x", "y", "z"], "x * y + z / x - y");
    const calls = {
      sum: (...terms) => f.sum(terms),
      powi: (x) => [f.powi(x, 3), rounded.powi(x, 3, "floor")],
      writeFloat(x) {
        const bytes = new Uint8Array(32);
        f.writeFloat(new DataView(bytes.buffer), 0, x);
        return bytes;
      },
      from: (...values) => array.FloatArray.from(values),
      mulAdd: (x, y) => array.mulAdd(array.FloatArray.from([1, 2]), x, y),
      formula: mix,
      calc: (x, y, z) => calc`${x} * ${y} + ${z} / 3`,
      apply: (x, y) => apply(mix, [x, y, array.FloatArray.from([1, 2])]),
    };
    expect(disturbed(calls)).toEqual([]);
  });

  test("./matrix", async () => {
    const { matrix, mul, set, solve } = await import(`@binade/${name}/matrix`);
    const calls = {
      matrix: (x, y, z) =>
        matrix([
          [x, y],
          [z, x],
        ]),
      mul: (...values) => mul(matrix([OTHERS]), values),
      solve: (x, y) =>
        solve(
          matrix([
            [2, 1],
            [1, 3],
          ]),
          [x, y],
        ),
      set(x) {
        const a = matrix([OTHERS]);
        set(a, 0, 1, x);
        return a;
      },
    };
    expect(disturbed(calls)).toEqual([]);
  });

  test("./complex", async () => {
    const c = await import(`@binade/${name}/complex`);
    const [operands, others] = [OPERANDS[0], OTHERS].map((xs) => xs.map((x, n) => c.complex(x, xs[(n + 1) % 3])));
    function isDisturbed(run) {
      const effect = () => run(...others);
      const part = (x) => (isWide ? watched(x, effect) : x);
      const busy = operands.map(({ re, im }) => watched({ re: part(re), im: part(im) }, effect));
      return outcome(() => run(...busy)) !== outcome(() => run(...operands));
    }
    const names = "mul mulAdd div sqrt exp ln pow sin tan asin atanh".split(" ");
    expect(names.filter((key) => isDisturbed(c[key]))).toEqual([]);
  });

  test("a formula where no code can be generated", () => {
    // It has too many results for that.
    const many = formula(["x", "y"], Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`r${n}`, "x / y"])));
    expect(disturbed({ many: (x, y) => many(x, y).r999 })).toEqual([]);
  });

  test.runIf(isWide)("a formula never takes an earlier call's operand for one whose words come and go", () => {
    const twice = formula(["x", "y"], "x * y + x");
    const outcomes = Array.from({ length: 64 }, (_, gaps) => {
      let reads = 0;
      const get = () => ((gaps >> reads++) & 1 ? undefined : f.TWO.w1);
      twice(f.PI, f.ONE);
      return outcome(() => f.toNumber(twice(Object.defineProperty({ ...f.TWO }, "w1", { get }), f.ONE)));
    });
    expect(new Set(outcomes)).toEqual(new Set(['"4"', "TypeError"]));
  });

  test("π to the power e", () => {
    const effect = () => f.pow(f.SQRT_2, f.TWO);
    // It is 22.459…, and the operands' roundings move it by under 0.5 in the shortest format.
    expect(f.toNumber(f.pow(operand(f.PI, effect), operand(f.E, effect)))).toBeCloseTo(22.46, 0);
  });

  test("a view whose methods make other calls", () => {
    class Logged extends DataView {
      getInt32(...args) {
        f.toBits(f.E);
        return super.getInt32(...args);
      }
      setInt32(...args) {
        f.toBits(f.E);
        super.setInt32(...args);
      }
    }
    const view = new Logged(new ArrayBuffer(32));
    f.writeFloat(view, 0, f.PI);
    expect(f.readFloat(view, 0)).toEqual(f.PI);
  });
});
