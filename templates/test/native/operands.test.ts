// JavaScript may pass anything for a Float. Each export must then act as on `Number(operand)`, or throw a TypeError.
import { inspect, isDeepStrictEqual } from "node:util";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import * as rounded from "../../dist/rounded/index.js";
import * as strict from "../../dist/strict/index.js";
import { f } from "../subject.js";

const TEXTS = ["5", "-2", "0.5", "10", "0", "-0", "1", "-1", "", " 3 ", "0x10", "1e-30", "1e300", "-Infinity", "x"];
const OTHERS = [true, false, null, undefined, [], [2], {}, { valueOf: () => 0.25 }, Object(3), Symbol(), 0n, 1n, -3n];
const NUMBERS = [0, -0, 1, 2, -3, 0.5, Infinity, NaN];

/** The exports whose first argument is no Float, or may be anything. */
const NO_OPERAND = /^([A-Z]|(try|checked)?([fF]rom|[pP]arse)|isFloat|readFloat|random|unwrap|range|constrain)/;

/** For the exports that take more than Floats, how many of those, and how to call them. */
const CALLS = {
  __proto__: null,
  sum: [2, (run, a, b, ...rest) => run([a, b], ...rest)],
  product: [2, (run, a, b) => run([a, b])],
  writeFloat: [1, (run, x, view = new DataView(new ArrayBuffer(8))) => [run(view, 0, x), view.getBigUint64(0)]],
  toInt: [1, (run, x) => run(x, "i32")],
  toNiceString: [1, (run, x) => run(x)],
  approxEq: [2, (run, a, b) => [run(a, b, { absolute: 1 }), run(a, b, { relative: 0.5 })]],
};
for (const name of ["powi", "compound", "rootn", "ldexp", "toFixed", "toExponential", "toPrecision"]) {
  CALLS[name] = [1, (run, x, ...rest) => run(x, 3, ...rest)];
}

const toNumber = (x) => (typeof x === "symbol" ? NaN : Number(x));

/** Our own messages start with the name of an operation or a package. */
function outcome(run) {
  try {
    return run();
  } catch (error) {
    return { thrown: error.name, kind: error.kind, isOurs: /^\S+: /.test(error.message) };
  }
}

function casesOf(count, odd, ordinary) {
  if (count === 1) return odd.map((x) => [x]);
  const random = new Random("operands");
  return odd.flatMap((x) =>
    Array.from({ length: 8 * count }, (_, round) =>
      Array.from({ length: count }, (_, index) => (index === round % count ? x : random.pick([x, ...ordinary]))),
    ),
  );
}

describe.each([
  { entry: ".", api: f, rest: [] },
  { entry: "./strict", api: strict, rest: [] },
  { entry: "./rounded", api: rounded, rest: ["floor"] },
])("$entry", ({ api, rest }) => {
  const subjects = Object.entries(api)
    .filter(([name]) => !NO_OPERAND.test(name))
    .map(([name, run]) => {
      const plainName = name.replace(/^(?:try|checked)(.)/, (_, first) => first.toLowerCase());
      const [count, call] = CALLS[plainName] ?? [run.length - rest.length, (run, ...args) => run(...args)];
      const takesUndefined = api === strict && plainName !== name;
      return { name, count, takesUndefined, attempt: (args) => outcome(() => call(run, ...args, ...rest)) };
    });

  test("an operand that is no number acts as Number(operand), or is a TypeError", () => {
    expect(subjects.length).toBeGreaterThan(50);
    const wrong = subjects.flatMap(({ name, count, takesUndefined, attempt }) => {
      const odd = [...TEXTS, ...OTHERS].filter((x) => x !== undefined || !takesUndefined);
      const bad = casesOf(count, odd, [...NUMBERS, "2", "9"]).find((args) => {
        const actual = attempt(args);
        return actual?.thrown !== "TypeError" && !isDeepStrictEqual(actual, attempt(args.map(toNumber)));
      });
      return bad ? `${name} of ${inspect(bad)} gives ${inspect(attempt(bad))}` : [];
    });
    expect(wrong).toEqual([]);
  });

  test("a number that the format does not hold gives no raw error", () => {
    const odd = [0.1, -1 / 3, Math.PI, 1 + 2 ** -52, 1e-320, 1e-60, -1e60, 1e300, 2 ** 53 + 2, 4.000000001];
    const wrong = subjects.flatMap(({ name, count, attempt }) => {
      const isRaw = (args) => attempt(args)?.isOurs === false;
      const bad = casesOf(count, odd, NUMBERS).find(isRaw);
      return bad ? `${name} of ${inspect(bad)}` : [];
    });
    expect(wrong).toEqual([]);
  });
});

test("text operands give the results of their numbers", () => {
  expect([f.add("1", "2"), f.mulAdd(2, 3, "4"), f.gamma("5"), strict.add("1", "2")]).toEqual([3, 10, 24, 3]);
  expect([f.lt("9", "10"), f.lt(1n, 2), f.max("9", "10"), f.sin("0")]).toEqual([true, true, 10, 0]);
  expect(f.ln1p("5")).toBeCloseTo(1.79, 1);
});

test.runIf(f.BITS < 64)("toBits says that 0.1 is no value of the format", () => {
  expect(() => f.toBits(0.1)).toThrow(/expected its own Float, which from\(\) makes, got 0\.1/);
});
