import { COMPLEX_NAMES } from "@binade/oracle/complex";
import { expect, test } from "vitest";
import { complexMismatches } from "./compare.js";

test.each(COMPLEX_NAMES)("%s agrees with MPFR", (name) => {
  expect(complexMismatches(name, Number(process.env.BINADE_CASES ?? 2000))).toEqual([]);
});
