import * as exact from "@binade/exact/internal";
import { describe, expect, test } from "vitest";
import { taylorUnder } from "../codegen/numerics/derivatives.js";
import { evaluatedAs } from "../codegen/numerics/evaluation.js";
import { fit } from "../codegen/numerics/polynomial.js";
import { prove, relative } from "../codegen/numerics/proof.js";
import { div, lift, mul, sub } from "../codegen/numerics/real.js";

const exactly = () => 0;

/** The bound is proved 1% above `error`, and refused just below it. */
function expectGreatestError(target, coefficients, error) {
  prove({ ...target, log2Bound: Math.log2(1.01 * error) }, coefficients);
  expect(() => prove({ ...target, log2Bound: Math.log2(0.9999 * error) }, coefficients)).toThrow("over its bound");
}

describe("the proof finds the greatest error", () => {
  const exp = { name: "exp", f: lift(exact.exp), derivatives: taylorUnder(2, 2), degree: 1, evaluation: exactly };

  test("at an end of the interval", () => {
    expectGreatestError({ ...exp, interval: [-0.25, 0.5] }, [1, 1], Math.exp(0.5) - 1.5);
  });

  test("inside it: a chord is furthest from exp where their slopes agree", () => {
    const slope = Math.E - 1;
    expectGreatestError({ ...exp, interval: [0, 1] }, [1, slope], 1 + slope * Math.log(slope) - slope);
  });

  test("relative to the function", () => {
    expectGreatestError({ ...exp, interval: [-0.5, 0.5], scale: relative }, [1, 1], 1 - 0.5 * Math.exp(0.5));
  });

  test("in a function that is zero at the first eight nodes", () => {
    const double = (t) => sub(mul(2, mul(t, t)), 1);
    const f = (x) => double(double(double(x)));
    const target = { name: "T8", f, derivatives: (n) => (n > 8 ? 0 : 2 ** 13), degree: 0, evaluation: exactly };
    expectGreatestError({ ...target, interval: [-1, 1] }, [0], 1);
  });

  test("in the rounding of a coefficient", () => {
    const third = { name: "a third", f: () => div(1, 3), derivatives: taylorUnder(1), degree: 0, evaluation: exactly };
    expectGreatestError({ ...third, interval: [0, 0.25] }, [1 / 3], 2 ** -54 / 3);
  });

  test("in the evaluation: the product errs by 2^-54 and the sum by 2^-53", () => {
    const line = { name: "a line", f: (x) => sub(1, mul(-3, x)), derivatives: taylorUnder(3), degree: 1 };
    const evaluation = evaluatedAs("c0 + x * c1");
    expectGreatestError({ ...line, evaluation, interval: [0, 0.25] }, [1, 3], 2 ** -54 + 2 ** -53);
  });
});

describe("the bound on the roundings", () => {
  test("holds for the engine's own arithmetic, and is nearly reached", () => {
    const [c0, c1, c2] = [0.3, -0.7, 0.9];
    const evaluation = evaluatedAs("c0 + x * c1 + x2 * c2");
    const shares = Array.from({ length: 2000 }, (_, index) => {
      const x = index / 999 - 1;
      const miss = sub(sub(sub(c0 + x * c1 + x * x * c2, c0), mul(x, c1)), mul(mul(x, x), c2));
      return Math.abs(exact.toNumber(miss)) / evaluation([c0, c1, c2], [x - 1e-3, x + 1e-3]);
    });
    expect(Math.max(...shares)).toBeLessThanOrEqual(1);
    expect(Math.max(...shares)).toBeGreaterThan(0.7);
  });

  test("tells the two sides of a power of two apart", () => {
    const evaluation = evaluatedAs("c0 + x");
    expect(evaluation([1], [-1e-30, 0])).toBe(2 ** -54);
    expect(evaluation([1], [0, 1e-30])).toBe(2 ** -53);
  });
});

test.each([
  [{ log2Bound: -60 }, /the polynomial for a pole may err by 2\^-.* at .*, over its bound of 2\^-60/],
  [{ derivatives: taylorUnder(1, 100) }, "derivative 3 of a pole is greater than its stated bound"],
  [{ derivatives: taylorUnder(1, 0.2) }, "the bound on the derivatives of a pole is too weak"],
  [{ evaluation: evaluatedAs("c0 + x * c3") }, "a scheme may hold only"],
  [{ evaluation: evaluatedAs("c0 - x * c1") }, "a scheme may hold only"],
  [{ scale: () => NaN }, "is not a number"],
])("a false or useless statement is refused: %o", (change, cause) => {
  const target = {
    name: "a pole",
    f: (x) => div(1, sub(1, x)),
    derivatives: taylorUnder(1),
    interval: [-0.25, 0.25],
    degree: 2,
    evaluation: evaluatedAs("c0 + x * (c1 + x * c2)"),
    log2Bound: -6,
  };
  expect(fit(target)).toHaveLength(3);
  expect(() => fit({ ...target, ...change })).toThrow(cause);
});
