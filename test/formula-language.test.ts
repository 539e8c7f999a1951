// What is the same in every precision: the grammar, its faults and limits, and that text stays text.
import { FloatError } from "@binade/constraints";
import * as wide from "@binade/f128/formula";
import * as f64 from "@binade/f64";
import { calc, formula, tryFormula } from "@binade/f64/formula";
import { Random } from "@binade/oracle/random";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

const thrownBy = (run) => {
  try {
    return run();
  } catch (error) {
    return error;
  }
};

test.each([
  ["1 - 2 - 3", -4],
  ["12 / 2 / 3 % 4 * 2", 4],
  ["-x^2", -9],
  ["2^-3", 0.125],
  ["2^3**2", 512],
  ["2^-x^2 * 4", 2 ** -7],
  ["+x - -x", 6],
  ["0x1e+2 + 1e+2 + .5 + 1_0", 142.5],
  ["x < 1 ? 1 : x < 4 ? 2 : 3", 2],
  ["x > 1 || x > 2 && x > 4 ? 1 : 0", 1],
  ["!isZero(x) && !(x >= 4) ? 1 : 0", 1],
  ["powi(x, -1) + ldexp(x, +2)", 1 / 3 + 12],
  ["lnGamma(1) + 1 / Infinity", 0],
])("%s is %s where x is 3", (text, value) => {
  expect(formula(["x"], text)(3)).toBe(value);
});

test("a parameter or an earlier entry hides a constant or a function, and may be any identifier", () => {
  expect(formula(["E", "gamma", "θ", "$_1", "变量", "if"], "E + gamma + θ + $_1 + 变量 + if")(1, 2, 3, 4, 5, 6)).toBe(
    21,
  );
  expect(formula([], { before: "PI", PI: "3", after: "PI" })()).toEqual({ before: Math.PI, PI: 3, after: 3 });
});

describe("faults", () => {
  test.each([
    ["sqtr(x)", 0, "There is no function named sqtr; the nearest name is sqrt"],
    ["2 * radus", 4, "There is no parameter or constant named radus; the nearest name is radius"],
    ["pi", 0, "the nearest name is PI"],
    ["Sin(x)", 0, "the nearest name is sin"],
    ["constructor(x)", 0, "There is no function named constructor"],
    ["__proto__", 0, "There is no parameter or constant named __proto__"],
    ["not(x < 1) ? 1 : 2", 0, "There is no function named not"],
    ["sinCos(x)", 0, "There is no function named sinCos"],
    ["x(2)", 0, "x is a value, not a function"],
    ["sqrt 2", 0, "sqrt is a function"],
    ["sin()", 0, "sin takes one operand"],
    ["powi(x, 2, 3)", 0, "powi takes two operands"],
    ...["x", "2.5", "2 + 1", "2147483648", ""].map((n) => [`powi(x, ${n})`, 8, "powi takes a 32-bit integer"]),
    ["2x", 0, "2x is not a number"],
    ["x +", 3, "A number is missing"],
    ["sin(x y)", 6, "An operator is missing"],
    ["x = 1", 2, "= has no meaning"],
    ["x \u200b+ 1", 2, "(U+200B) has no meaning"],
    ["x < 1", 0, "A condition is not a number"],
    ["1 + isNaN(x)", 4, "A condition is not a number"],
    ["0 < x < 1 ? 1 : 0", 0, "A condition is not a number"],
    ["x < 1 ? x < 2 : 0", 8, "A condition is not a number"],
    ["x ? 1 : 0", 0, "A number is not a condition"],
    ["x < 1 && 2 ? 1 : 0", 9, "A number is not a condition"],
    ["!x ? 1 : 0", 1, "A number is not a condition"],
    ["x < 1 ? 2", 6, "This ? has no : after it"],
    ["x : 2", 2, "This : has no ? before it"],
  ])("%j fails at %i", (text, position, cause) => {
    const expected = { kind: "Syntax", value: text, position, message: expect.stringContaining(cause) };
    expect(tryFormula(["x", "radius"], text)).toEqual({ ok: false, error: expected });
    const error = thrownBy(() => formula(["x", "radius"], text));
    expect(error).toBeInstanceOf(FloatError);
    expect(JSON.parse(JSON.stringify(error))).toMatchObject(expected);
  });

  test.each([
    [["a b"], "1", 'must be an identifier (position 1 of "a b")'],
    [["2x"], "1", 'must be an identifier (position 0 of "2x")'],
    [[""], "1", "must be an identifier"],
    [["x", "x"], "1", "Two parameters have the same name"],
    [["x"], { x: "1" }, 'An entry may not have the name of the parameter "x"'],
    [[], { a: "1 + b", b: "1" }, '(position 4 of "1 + b", the entry "a")'],
    [[], { a: "a" }, "There is no constant named a"],
  ])("formula(%j, %j) says %s", (parameters, body, message) => {
    expect(tryFormula(parameters, body).error).toMatchObject({
      kind: "Syntax",
      message: expect.stringContaining(message),
    });
  });

  test.each([["x", "x"], [[1], "1"], [Array(1), "1"], [[]], [[], 1], [[], ["1"]], [[], new Map()], [[], { a: 1 }]])(
    "formula(%j, %j) is a fault of the program",
    (...args) => expect(() => tryFormula(...args)).toThrow(/^tryFormula: expected/),
  );

  test("calc points into its template, and takes nothing else", () => {
    expect(thrownBy(() => calc`${1} + 2 ${3}`)).toMatchObject({ kind: "Syntax", value: "${…} + 2 ${…}", position: 9 });
    expect(thrownBy(() => calc`1 \u`)).toMatchObject({ kind: "Syntax", position: 2 });
    expect(() => calc`powi(2, ${3})`).toThrow(/written in digits/);
    expect(() => calc`${undefined}`).toThrow(TypeError);
    for (const value of ["1 + 2", undefined, ["1"]]) expect(() => calc(value)).toThrow(/expected a template/);
  });
});

describe("limits", () => {
  test.each([
    ["(", ")"],
    ["abs(", ")"],
    ["-", ""],
    ["-(", ")"],
    ["1^", ""],
    ["1 + (", ")"],
    ["x < 0 ? 0 : ", ""],
    ["x > 0 ? (", ") : 0"],
  ])("%sx%s nests 256 deep", (opening, closing) => {
    const nested = (depth) => `${opening.repeat(depth)}x${closing.repeat(depth)}`;
    expect(formula(["x"], nested(256))(1)).toBe(opening === "1 + (" ? 257 : 1);
    expect(tryFormula(["x"], nested(257)).error.kind).toBe("Limit");
    expect(tryFormula(["x"], nested(5000)).error.kind).toBe("Limit");
  });

  test("a long run of && is no nesting", () => {
    expect(formula(["x"], `${Array(15_000).fill("x>0").join("&&")} ? 1 : 2`)(1)).toBe(1);
  });

  test("100,000 characters pass, for a record in all", () => {
    expect(formula([], "1".padEnd(100_000))()).toBe(1);
    expect(tryFormula([], "1".padEnd(100_001)).error.kind).toBe("Limit");
    expect(tryFormula([], { a: "1".padEnd(100_000), b: "1" }).error.kind).toBe("Limit");
  });
});

describe("text stays text", () => {
  test("an interpolated string is a value", () => {
    expect(calc`2 * ${"-3"}^2`).toBe(18);
    expect(thrownBy(() => calc`2 * ${"1 + 1"}`)).toMatchObject({ kind: "Syntax", value: "1 + 1" });
  });

  test.each([formula, wide.formula])("no name, key or numeral is in the generated code", (make) => {
    const sources = [];
    const construct = (target, args) => (sources.push(args.join()), new target(...args));
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    make(["marker"], { 'marker"]: 1 }; //': "marker * 987654 + sinh(marker)" });
    expect(sources).toHaveLength(1);
    expect(sources[0]).not.toMatch(/marker|987654|sinh/);
  });

  test("__proto__ and constructor can name a parameter or an entry", () => {
    const result = formula(["constructor"], { ["__proto__"]: "constructor + 1", toString: "__proto__ * 2" })(1);
    expect(Object.entries(result)).toEqual([
      ["__proto__", 2],
      ["toString", 4],
    ]);
  });
});

test("a call site is parsed once", () => {
  const construct = vi.fn((target, args) => new target(...args));
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  expect([1, 2, 3].map((x) => calc`${x} * 2`)).toEqual([2, 4, 6]);
  expect(construct).toHaveBeenCalledOnce();
});

test("any text gives a formula or a FloatError", () => {
  const random = new Random("fuzz");
  const seeds = ["x*x - y^-2 + 0x1p3", "x < 1 && !isNaN(y) ? powi(x, -3) : clamp(x, 1e-3, y)", "-(sin(PI) % .5)"];
  const pieces = [
    ..."+-*/%^()<>=!&|?:,._ \n\\`'\"${}[];#0129exyp∞θ−×·π²\u0000\ud800",
    ...["**", "&&", "||", "1e999", "0x", "powi(", "ldexp(x,", "isZero(", "__proto__", "constructor", "${…}", "😀"],
  ];
  let accepted = 0;
  for (let round = 0; round < 10_000; round++) {
    let text = random.pick([...seeds, ""]);
    for (let edits = random.integer(1, 3); edits > 0; edits--) {
      const place = random.integer(0, text.length);
      text = text.slice(0, place) + random.pick(pieces) + text.slice(place + random.integer(0, 2));
    }
    const made = thrownBy(() => formula(["x", "y"], text));
    if (typeof made === "function") {
      const result = thrownBy(() => made(f64.ONE, f64.TWO));
      expect(typeof result === "number" || result.kind === "OutOfRange", text).toBe(true);
      accepted++;
    } else {
      const isPlaced = made.position >= 0 && made.position <= text.length;
      expect(made instanceof FloatError && made.kind === "Syntax" && isPlaced, text).toBe(true);
    }
  }
  expect(accepted).toBeGreaterThan(200);
});
