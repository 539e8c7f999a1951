import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { Random } from "@binade/oracle/random";
import { expect, test, vi } from "vitest";
import { f, layout, oracle } from "./subject.js";

const DRAWS = Math.ceil(layout.precision / 32);

test("random keeps the top bits of its draws, the most significant first", () => {
  const seeded = new Random("random");
  const lists = times(300, () => times(DRAWS, () => seeded.pick([0, 2 ** 32 - 1, seeded.uint32(), seeded.uint32()])));
  for (const words of lists) {
    const joined = words.reduce((bits, word) => (bits << 32n) | BigInt(word), 0n);
    const kept = joined >> BigInt(32 * DRAWS - layout.precision);
    // What lies below the 32 bits of a draw must not count.
    const draws = words.map((word) => (word + 0.999) / 2 ** 32);
    expect(f.toBits(f.random(() => draws.shift()))).toBe(oracle.parse(`0x${kept.toString(16)}p-${layout.precision}`));
    expect(draws).toEqual([]);
  }
});

test("it draws from Math.random by default, and serves Array.from", () => {
  const spy = vi.spyOn(Math, "random").mockReturnValue(0);
  const values = Array.from({ length: 3 }, f.random);
  const calls = spy.mock.calls.length;
  spy.mockRestore();
  expect([values.map(f.toNumber), calls]).toEqual([[0, 0, 0], 3 * DRAWS]);
});

test("it refuses a source that is not like Math.random", () => {
  const outcomes = [1, -0.1, NaN, "0.5", undefined].map((draw) => outcome(() => f.random(() => draw)));
  expect(outcomes).toEqual(["OutOfRange", "OutOfRange", "OutOfRange", "TypeError", "TypeError"]);
  expect([42, null].map((source) => outcome(() => f.random(source)))).toEqual(["TypeError", "TypeError"]);
});
