// A call may be stopped anywhere, by `vm`'s timeout or by Ctrl-C, with no `finally` run. Later calls must not notice.
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { FORMATS } from "../codegen/formats.js";

afterEach(() => vi.restoreAllMocks());

/** Repeats `call` until it is stopped, which is nearly always in the middle of one. */
function interrupt(call) {
  expect(() => runInNewContext("for (;;) call();", { call }, { timeout: 3 })).toThrow("timed out");
}

/** Stops `call` at the `nth` use of a built-in method. */
function stopAt(object, method, nth, call) {
  const original = object[method];
  let count = 0;
  const spy = vi.spyOn(object, method).mockImplementation(function (...args) {
    if (++count === nth) throw new Error("stopped");
    return original.apply(this, args);
  });
  expect(call).toThrow("stopped");
  spy.mockRestore();
}

describe.each(FORMATS.map(({ name }) => name))("%s", async (name) => {
  const [f, array, { apply, formula }] = await Promise.all(
    ["", "/array", "/formula"].map((entry) => import(`@binade/${name}${entry}`)),
  );
  const ones = (length) => new array.FloatArray(length).fill(f.ONE);
  const [long, medium, short] = [100_000, 512, 16].map(ones);

  test.each(["sum", "dot", "exactDot"])("sums are right after an interrupted %s", (operation) => {
    for (let round = 0; round < 3; round++) {
      interrupt(() => array[operation](long, long));
      const totals = [array.dot(medium, medium), array.sum(short), array.sum(medium), array.mean(medium)];
      expect(totals.map(f.toNumber)).toEqual([512, 16, 512, 1]);
    }
  });

  test("the sum of a list is right after an interrupted one", () => {
    const terms = [...medium, f.MIN_POSITIVE];
    interrupt(() => f.sum(terms));
    expect(f.toNumber(f.sum(medium))).toBe(512);
  });

  test.each(["mul", "solve", "leastSquares", "det"])(
    "matrices are right after an interrupted %s",
    async (operation) => {
      const matrices = await import(`@binade/${name}/matrix`);
      const indices = Array.from({ length: 24 }, (_, index) => index + 1);
      const a = matrices.matrix(indices.map((i) => indices.map((j) => Math.min(i, j))));
      interrupt(() => matrices[operation](a, a));
      expect(matrices.mul(a, matrices.inverse(a))).toEqual(matrices.identity(24));
      expect(matrices.det(a)).toEqual(f.ONE);
    },
  );

  test("a complex power is right after an interrupted one", async () => {
    const { complex, pow, toString } = await import(`@binade/${name}/complex`);
    interrupt(() => pow(complex(0.3, 1.7), complex(-2.5, 0.1)));
    expect(toString(pow(complex(3, 4), complex(1.5, 0)))).toBe("2+11i");
  });

  test("a formula whose loading was stopped loads again", () => {
    const g = formula(["x"], "(x + 2) * 3 - x");
    stopAt(DataView.prototype, "setInt32", 20, () => apply(g, [short]));
    expect([...apply(g, [short]).toFloat64Array()]).toEqual(Array(16).fill(8));
  });
});

test("the table of a format whose loading was stopped loads again", async () => {
  const { decodeArray, defineFormat } = await import("@binade/minifloat");
  const format = defineFormat({ exponentBits: 3, precision: 5, specials: "ieee" });
  const codes = new Uint8Array(300).fill(0x30);
  stopAt(Object.getPrototypeOf(Float32Array.prototype), "set", 1, () => decodeArray(format, codes));
  expect(new Set(decodeArray(format, codes))).toEqual(new Set([1]));
});

test("Stirling's series is right after the making of its coefficients was stopped", async () => {
  const { point } = await import("../packages/exact/lib/math/ball.js");
  const load = (query) =>
    import(`${new URL("../packages/exact/lib/math/kernels/stirling.js", import.meta.url)}?${query}`);
  const lnGammaBy = ({ stirling }) => stirling(point(100n), 200);
  const expected = lnGammaBy(await load("whole"));

  // Each step of the recurrence calls BigInt, and so does the work before and between them.
  for (let nth = 1; nth < 300; nth += 23) {
    const stopped = await load(nth);
    stopAt(globalThis, "BigInt", nth, () => lnGammaBy(stopped));
    expect(lnGammaBy(stopped)).toEqual(expected);
  }
});
