// The ten constraints. Their extents are spelled out, so that a bundle needs none of the code that rounds bounds.
import type * as generic from "@binade/constraints";
import * as definitions from "@binade/constraints/internal";
import { neg } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import {
  INFINITY,
  MAX,
  MIN,
  MIN_POSITIVE_SUBNORMAL as TINY,
  NEG_INFINITY,
  NEG_ONE,
  ONE,
  ZERO,
} from "../shared/limits.js";
import { strictConstraint } from "./constraint.js";

type Api = generic.StrictApi<Float>;

function define<T>(
  definition: definitions.Definition,
  low: Float,
  high: Float,
  least = ZERO,
): generic.StrictConstraint<Float, T> {
  return strictConstraint(definition, { low, high, least });
}

/** Neither NaN nor infinite. */
export type Finite = generic.Finite<Float>;
/**
 * Neither NaN nor infinite.
 * @example Finite.checkedFrom(Infinity); // undefined
 */
export const Finite: Api["Finite"] = /* @__PURE__ */ define(definitions.FINITE, MIN, MAX);

/** Finite and above zero. */
export type Positive = generic.Positive<Float>;
/**
 * Finite and above zero.
 * @example Positive.from("0.1");
 */
export const Positive: Api["Positive"] = /* @__PURE__ */ define(definitions.POSITIVE, TINY, MAX);

/** Finite and below zero. */
export type Negative = generic.Negative<Float>;
/**
 * Finite and below zero.
 * @example Negative.is(NEG_ONE); // true
 */
export const Negative: Api["Negative"] = /* @__PURE__ */ define(definitions.NEGATIVE, MIN, /* @__PURE__ */ neg(TINY));

/** Finite, and zero or above. */
export type NonNegative = generic.NonNegative<Float>;
/**
 * Finite, and zero or above.
 * @example NonNegative.clamp(-3); // 0
 */
export const NonNegative: Api["NonNegative"] = /* @__PURE__ */ define(definitions.NON_NEGATIVE, ZERO, MAX);

/** Finite, and zero or below. */
export type NonPositive = generic.NonPositive<Float>;
/**
 * Finite, and zero or below.
 * @example NonPositive.clamp(3); // 0
 */
export const NonPositive: Api["NonPositive"] = /* @__PURE__ */ define(definitions.NON_POSITIVE, MIN, ZERO);

/** Finite and not zero. */
export type NonZero = generic.NonZero<Float>;
/**
 * Finite and not zero.
 * @example div(ONE, NonZero.from(-4)); // -0.25
 */
export const NonZero: Api["NonZero"] = /* @__PURE__ */ define(definitions.NON_ZERO, MIN, MAX, TINY);

/** From 0 to 1, both included. */
export type Normalized = generic.Normalized<Float>;
/**
 * From 0 to 1, both included.
 * @example Normalized.clamp(1.5); // 1
 */
export const Normalized: Api["Normalized"] = /* @__PURE__ */ define(definitions.NORMALIZED, ZERO, ONE);

/** From -1 to 0, both included. */
export type NegativeNormalized = generic.NegativeNormalized<Float>;
/**
 * From -1 to 0, both included.
 * @example NegativeNormalized.MIN; // -1
 */
export const NegativeNormalized: Api["NegativeNormalized"] = /* @__PURE__ */ define(
  definitions.NEGATIVE_NORMALIZED,
  NEG_ONE,
  ZERO,
);

/** From -1 to 1, both included. */
export type Symmetric = generic.Symmetric<Float>;
/**
 * From -1 to 1, both included.
 * @example Symmetric.tryFrom(2).ok; // false
 */
export const Symmetric: Api["Symmetric"] = /* @__PURE__ */ define(definitions.SYMMETRIC, NEG_ONE, ONE);

/** Any number or infinity. */
export type NonNaN = generic.NonNaN<Float>;
/**
 * Any number or infinity.
 * @example NonNaN.MAX; // Infinity
 */
export const NonNaN: Api["NonNaN"] = /* @__PURE__ */ define(definitions.NON_NAN, NEG_INFINITY, INFINITY);
