// Formulas as people bring them: printed signs, and the names of other libraries.
import { calc, formula, tryFormula } from "@binade/f64/formula";
import { CONSTANTS, FUNCTIONS } from "@binade/formula-language";
import { describe, expect, test } from "vitest";
import { FOREIGN_CONSTANTS, FOREIGN_FUNCTIONS } from "../internal/formula-language/src/foreign-names.js";
import { notAFunction, unknownFunction, unknownValue } from "../internal/formula-language/src/hints.js";

const causeOf = (text, parameters = ["x", "radius"]) =>
  /^tryFormula: (.*) \(position/.exec(tryFormula(parameters, text).error.message)[1];

describe("printed signs", () => {
  test.each([
    ["−x − 1", -4],
    ["2×x÷4", 1.5],
    ["x·x·2.5⋅2", 45],
    ["2·π·x", 2 * Math.PI * 3],
    ["π·abs(x)", Math.PI * 3],
    ["1e−3 + 0x1p−1", 0.501],
    ["0x1e−2", 28],
    ["ldexp(x, −1)", 1.5],
    ["2^−1", 0.5],
  ])("%s is %s where x is 3", (text, value) => expect(formula(["x"], text)(3)).toBe(value));

  test("a template takes them", () => expect(calc`${2}·${3} − π`).toBe(6 - Math.PI));

  test("a declared name keeps its π or its dot", () => {
    expect(formula(["π", "a", "b", "a·b"], "π + a·b + b·a")(1, 2, 3, 100)).toBe(107);
    expect(formula([], { "l·l": "2", twice: "2 * l·l" })().twice).toBe(4);
  });

  test("positions are those of the text", () => {
    expect(tryFormula([], "π × π − y").error).toMatchObject({ position: 8, value: "π × π − y" });
    expect(tryFormula(["x"], "x·x·y").error.position).toBe(4);
    expect(tryFormula([], "2××3").error.position).toBe(2);
  });

  test("the longest product is read", () =>
    expect(tryFormula(["x"], `${"x·".repeat(49_999)}y`).error.position).toBe(99_998));
});

describe("hints", () => {
  test.each(
    `log1p:ln1p lgamma:lnGamma fma:mulAdd fmod:rem POWER:pow MAX:max MIN:min fabs:abs arctan2:atan2 GAMMALN:lnGamma
     logf:ln log1pl:ln1p sqrtf:sqrt erff:erf isinf:isInfinite mul_add:mulAdd RADIANS:toRadians sine:sin pi:PI flor:floor`
      .split(/\s+/)
      .map((pair) => pair.split(":")),
  )("%s(…) points to %s", (theirs, ours) => {
    expect(causeOf(`${theirs}(1, 2)`)).toMatch(new RegExp(`function( named ${theirs})?; the nearest name is ${ours}$`));
  });

  test.each([
    ["sign(x)", "write signum(x), which is 1 or -1 for a zero too"],
    ["factorial(x)", "write gamma(n + 1)"],
    ["ATAN2(1, 2)", "write atan2(y, x), with y first"],
    ["LOG(100)", "write log10(x), or log(x, base)"],
    ["IF(x > 1, 1, 2)", "write condition ? a : b"],
    ["PI()", "leave out the brackets"],
    ["π(x + 1)", "a product needs a *"],
    ["Math.sin(x)", 'leave out "Math."'],
    ["M_PI_2", "the nearest name is FRAC_PI_2"],
    ["LN2", "the nearest name is LN_2"],
    ["DBL_MIN", "the nearest name is MIN_POSITIVE"],
    ["X", "the nearest name is x"],
    ["2x", "write 2*x"],
    ["1e−3radius", "write 1e-3*radius"],
    ["2π", "write 2*π"],
    ["πr", "write π*r"],
    ["x²", "write x^2"],
    ["10⁻¹²", "write 10^-12"],
    ["(x + 1)³", "write ^3"],
    ["=1+2", "leave it out"],
    ["x ≤ 1", "write <="],
    ["", "The formula is empty: write a number, or a sum such as 1 + 2"],
    [" \n", "such as 1 + 2"],
  ])("%j is told: %s", (text, ending) => expect(causeOf(text).slice(-ending.length)).toBe(ending));

  test.each("sinc erfinv erfcx digamma logb log3 rand dot acot frexp fround besselj f toString".split(" "))(
    "%s(…) gets none",
    (name) => expect(causeOf(`${name}(x)`)).toBe(`There is no function named ${name}`),
  );

  test.each(["y", "x2", "mass", "TRUE"])("%s gets none", (name) => {
    expect(causeOf(name)).toBe(`There is no parameter or constant named ${name}`);
  });

  test("a unit is not taken for a factor", () => expect(causeOf("1.5px")).toBe("1.5px is not a number"));

  test("none points to a function that a parameter hides", () => {
    expect(causeOf("factorial(3)", ["gamma"])).toBe("There is no function named factorial");
  });

  test("none points outside the vocabulary in use", () => {
    const known = { declared: [], constants: ["MAX"], functions: ["exp", "ln", "re", "sin"] };
    const token = (text) => ({ kind: "name", text, start: 0, end: text.length });
    const nearest = (name) => unknownFunction(token(name), known).nearest;
    expect(["log", "real"].map(nearest)).toEqual(["ln", "re"]);
    expect(["log1p", "sinh", "exp2"].map(nearest)).toEqual([undefined, undefined, undefined]);
    expect(unknownFunction(token("factorial"), known).message).not.toContain("gamma");
    expect(notAFunction(token("MAX"), token("1"), known).nearest).toBeUndefined();
    expect(unknownValue(token("M_PI"), token(""), known).nearest).toBeUndefined();
  });

  test("the tables spell our names as we do", () => {
    const names = [...FOREIGN_FUNCTIONS.values()].flatMap((hint) => hint.match(/^\w+$|\w+(?=\()/g) ?? []);
    expect(new Set(names.filter((name) => !FUNCTIONS.has(name)))).toEqual(new Set(["conj", "im", "re"]));
    expect(CONSTANTS).toEqual(expect.arrayContaining([...FOREIGN_CONSTANTS.values()]));
  });
});
