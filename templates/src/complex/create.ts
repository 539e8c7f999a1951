import { type ComplexLike, type FloatLike, unwrap } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { isRepr, readBinary } from "@binade/exact/internal";
import * as real from "../shared/limits.js";
import { toPart } from "./part.js";
import { parseAs } from "./text.js";
import type { Complex } from "./value.js";

/** 0+0i. */
export const ZERO: Complex = /* @__PURE__ */ Object.freeze({ re: real.ZERO, im: real.ZERO });

/** 1+0i. */
export const ONE: Complex = /* @__PURE__ */ Object.freeze({ re: real.ONE, im: real.ZERO });

/** 0+1i, the square root of -1. */
export const I: Complex = /* @__PURE__ */ Object.freeze({ re: real.ZERO, im: real.ONE });

/**
 * The complex number with these parts, each rounded as the main entry's `from` rounds it.
 * @example complex("0.1", -2); // 0.1-2i
 */
export function complex(re: FloatLike, im: FloatLike): Complex {
  return { re: toPart("complex", re), im: toPart("complex", im) };
}

/**
 * The complex number nearest to a real value, to text that {@link parse} reads, or to any `{ re, im }`, such as another
 * precision's. A real value gets the imaginary part +0.
 *
 * @throws `FloatError` for a string that `parse` refuses.
 * @example from({ re: 1, im: "0.5" }); // 1+0.5i
 */
export function from(value: ComplexLike): Complex {
  if (typeof value === "string") return unwrap(parseAs("from", value));
  if (typeof value === "object" && value !== null && "re" in value && "im" in value) {
    return { re: toPart("from", value.re), im: toPart("from", value.im) };
  }
  if (typeof value !== "number" && !isRepr(value, 10) && readBinary(value) === undefined) {
    throw wrongType("from", "a number, bigint, string, Exact, Float or { re, im }", value);
  }
  return { re: toPart("from", value), im: real.ZERO };
}
