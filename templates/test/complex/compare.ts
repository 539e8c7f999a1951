import * as exact from "@binade/exact/internal/complex";
import { mismatches, times } from "@binade/oracle/compare";
import { COMPLEX_NAMES, complexReference } from "@binade/oracle/complex";
import { ComplexInputs } from "@binade/oracle/complex-inputs";
import { byExact } from "../../lib/complex/by-exact.js";
import { f, layout } from "../subject.js";
import { c, onParts } from "./subject.js";

/** The reference's precision grows with the exponents, so only a few cases have distant ones. */
function casesOf(name, count) {
  const [near, far] = [150, 1100].map((reach) => new ComplexInputs(layout, name, reach));
  return times(count, (index) => (index % 16 === 0 ? far : near).case(name));
}

/** The polar formula misses the exact zeros and ties of a power, as it does those of an integer one. */
function isExactPower([x, y, a, b]) {
  const [across, up] = [x, y].map((part) => layout.magnitude(part));
  const isOnLine = across === 0n || up === 0n || across === up;
  const isShort = f.isInteger(f.ldexp(f.fromBits(a), 3));
  return layout.magnitude(b) === 0n ? isOnLine || isShort : isOnLine && across + up === layout.one;
}

/** Every function by `exact` alone, as where no fast path can run. */
const slow = {
  ...Object.fromEntries(COMPLEX_NAMES.map((name) => [name, (...operands) => byExact(name, exact[name], ...operands)])),
  square: (z) => slow.mul(z, z),
  fromPolar: (re, im) => byExact("fromPolar", exact.fromPolar, { re, im }),
  powi: (z, n) => slow.pow(z, c.complex(n, 0)),
};

/** The first few of `count` cases in which the function `name`, or `exact` alone, differs from MPFR. */
export function complexMismatches(name, count) {
  const cases = casesOf(name, count).filter((parts) => name !== "pow" || !isExactPower(parts));
  // Repeated products give a zero part of a power a sign of their own.
  const unsigned = (part) => (name === "powi" && part === layout.signBit ? 0n : part);
  const show = (parts) => parts.map((part) => layout.show(unsigned(part))).join();
  function actual(...parts) {
    const [quick, slowly] = [c, slow].map((entry) => onParts(name, entry)(...parts));
    return quick.join() === slowly.join() ? show(quick) : `${show(quick)} and by exact ${show(slowly)}`;
  }
  const reference = complexReference(layout, name);
  return mismatches(layout, cases, actual, (...parts) => show(reference(...parts)));
}
