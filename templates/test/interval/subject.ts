import { MODE } from "@binade/oracle/mpfr";
import * as iv from "../../dist/interval/index.js";
import { f, oracle } from "../subject.js";

export { f, iv };

/** An interval with its exact bounds, in a form that owes nothing to the entry. */
export function show({ lo, hi, decoration }) {
  return `[${f.toHex(lo)}, ${f.toHex(hi)}]_${decoration}`;
}

/** `show` of the interval with these bounds, which the format holds. */
export function shown(lo, hi, decoration = "com") {
  return show({ lo: f.from(lo), hi: f.from(hi), decoration });
}

/** `show` of the tightest interval around two numerals, by MPFR. */
export function tightest(low, high) {
  const [lo, hi] = [oracle.parse(low, MODE.floor), oracle.parse(high, MODE.ceil)].map((bits) =>
    f.add(f.fromBits(bits), f.ZERO),
  );
  return shown(lo, hi, f.isFinite(lo) && f.isFinite(hi) ? "com" : "dac");
}

export const SHOWN_EMPTY = shown(Infinity, -Infinity, "trv");

/** Whether `outer` holds all of `inner`. */
export function encloses(outer, inner) {
  return f.le(outer.lo, inner.lo) && f.le(inner.hi, outer.hi);
}

/** The kind of the `FloatError` that `run` throws, or the name of any other error. */
export function failureOf(run) {
  try {
    run();
  } catch (error) {
    return error.kind ?? error.name;
  }
  return "no error";
}
