// BigInt is some ten times slower than the fast paths, so an ordinary call must not need it.
import { afterEach, expect, test, vi } from "vitest";
import { everyCall, TEXT_OR_BIGINT } from "../bench/calls.js";
import { FORMATS } from "../codegen/formats.js";

const OPERANDS = [
  ["0.3", "1.7", "6.1"],
  ["0.5", "3", "8"],
  ["0", "1.7", "6.1"],
  ["0.3", "0", "0"],
  ["0", "0", "0"],
];

afterEach(() => vi.unstubAllGlobals());

/** How many BigInts a call makes. Only `./strict` may refuse an operand, and then its message is text. */
function countBigInts({ name, run }, args) {
  try {
    // The first call may set something up.
    const result = run(...args);
    if (name.startsWith("strict") && (result === undefined || result.ok === false)) return 0;
  } catch (error) {
    if (error.name === "FloatError" && /^strict|clamp/.test(name)) return 0;
    throw error;
  }
  let count = 0;
  vi.stubGlobal("BigInt", new Proxy(BigInt, { apply: (convert, _, [value]) => (count++, convert(value)) }));
  run(...args);
  vi.unstubAllGlobals();
  return count;
}

test.each(FORMATS.map(({ name }) => name))("in %s, only text and bigints go through BigInt", async (format) => {
  const api = await import(`@binade/${format}`);
  const calls = await everyCall(format, format === "f128" ? "f256" : "f128");
  const operandsWithBigInt = (call) =>
    OPERANDS.filter((texts) => countBigInts(call, call.args(...texts.map(api.parse))) > 0);

  expect(operandsWithBigInt(calls.find(({ name }) => name === "toExact"))).not.toEqual([]);
  const found = calls
    .filter(({ name }) => !TEXT_OR_BIGINT.test(name))
    .flatMap((call) => operandsWithBigInt(call).map((texts) => `${call.name} on ${texts}`));
  expect(found).toEqual([]);
});

test.each([
  ["f128", "f256"],
  ["f256", "f128"],
])("in %s, nor do the arrays of %s, or a constraint's from of its values", async (format, otherFormat) => {
  const [{ FloatArray }, { Positive }] = await Promise.all(
    ["array", "strict"].map((entry) => import(`@binade/${format}/${entry}`)),
  );
  const others = (await import(`@binade/${otherFormat}/array`)).FloatArray.from(["0.3"]);
  expect(countBigInts({ name: "FloatArray.from", run: FloatArray.from }, [others])).toBe(0);
  expect(countBigInts({ name: "Positive.from", run: Positive.from }, [others.get(0)])).toBe(0);
});
