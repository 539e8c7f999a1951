import { mismatches } from "@binade/oracle/compare";
import { patternFunction } from "@binade/oracle/math";
import { ROUNDINGS } from "@binade/oracle/mpfr";
import * as rounded from "../../dist/rounded/index.js";
import { f, layout } from "../subject.js";

export { rounded };

/** The first few cases in which `actual(rounding)`, a function of patterns, differs from `expected` in some rounding. */
export function mismatchesInAnyRounding(cases, actual, expected) {
  const functions = ROUNDINGS.map(actual);
  const show = (results) => results.map((result) => layout.show(result)).join(" ");
  const ours = (...patterns) => show(functions.map((run) => run(...patterns)));
  function theirs(...patterns) {
    const results = expected(...patterns);
    return show(ROUNDINGS.map((rounding) => results[rounding]));
  }
  return mismatches(layout, cases, ours, theirs);
}

/** The same for the math function `name` of an `entry`, against the answers of a `MathCases`. */
export function mathMismatches(name, cases, { expectedEach }, entry = rounded) {
  const api = { ...f, ...entry };
  return mismatchesInAnyRounding(cases, (rounding) => patternFunction(api, name, rounding), expectedEach);
}
