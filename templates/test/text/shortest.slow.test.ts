import { times } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { checkShortest, layout, samples } from "./reference.js";

test("toString agrees with MPFR on every positive value up to 16 bits, and on many beyond", () => {
  const all = () => times(Number(layout.infinity) - 1, (index) => BigInt(index + 1));
  const patterns = layout.bits <= 16 ? all() : samples("sweep", 200_000);
  expect(() => patterns.forEach(checkShortest)).not.toThrow();
});
