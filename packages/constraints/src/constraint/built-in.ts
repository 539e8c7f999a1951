// The ten constraints. Each name is a type, over `number`, `bigint` or any precision's `Float`, and a value.
import { type Constraint, plainConstraint } from "./constraint.js";
import * as definitions from "./definitions.js";
import type { In } from "./regions.js";

type RegionIn<Name extends keyof typeof definitions> = (typeof definitions)[Name]["regions"][number];

/** Neither NaN nor infinite. */
export type Finite<T = number> = T & In<RegionIn<"FINITE">>;
/**
 * Neither NaN nor infinite.
 * @example Finite.is(Infinity); // false
 */
export const Finite: Constraint<Finite<unknown>> = /* @__PURE__ */ plainConstraint(definitions.FINITE);

/** Finite and above zero. */
export type Positive<T = number> = T & In<RegionIn<"POSITIVE">>;
/**
 * Finite and above zero.
 * @example Positive.is(0); // false
 */
export const Positive: Constraint<Positive<unknown>> = /* @__PURE__ */ plainConstraint(definitions.POSITIVE);

/** Finite and below zero. */
export type Negative<T = number> = T & In<RegionIn<"NEGATIVE">>;
/**
 * Finite and below zero.
 * @example Negative.is(-0); // false
 */
export const Negative: Constraint<Negative<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NEGATIVE);

/** Finite, and zero or above. */
export type NonNegative<T = number> = T & In<RegionIn<"NON_NEGATIVE">>;
/**
 * Finite, and zero or above.
 * @example NonNegative.from(-0); // 0
 */
export const NonNegative: Constraint<NonNegative<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NON_NEGATIVE);

/** Finite, and zero or below. */
export type NonPositive<T = number> = T & In<RegionIn<"NON_POSITIVE">>;
/**
 * Finite, and zero or below.
 * @example NonPositive.is(0); // true
 */
export const NonPositive: Constraint<NonPositive<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NON_POSITIVE);

/** Finite and not zero. */
export type NonZero<T = number> = T & In<RegionIn<"NON_ZERO">>;
/**
 * Finite and not zero.
 * @example NonZero.from(5n); // NonZero<bigint>
 */
export const NonZero: Constraint<NonZero<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NON_ZERO);

/** From 0 to 1, both included. */
export type Normalized<T = number> = T & In<RegionIn<"NORMALIZED">>;
/**
 * From 0 to 1, both included.
 * @example Normalized.is(1.5); // false
 */
export const Normalized: Constraint<Normalized<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NORMALIZED);

/** From -1 to 0, both included. */
export type NegativeNormalized<T = number> = T & In<RegionIn<"NEGATIVE_NORMALIZED">>;
/**
 * From -1 to 0, both included.
 * @example NegativeNormalized.is(-1); // true
 */
export const NegativeNormalized: Constraint<NegativeNormalized<unknown>> = /* @__PURE__ */ plainConstraint(
  definitions.NEGATIVE_NORMALIZED,
);

/** From -1 to 1, both included. */
export type Symmetric<T = number> = T & In<RegionIn<"SYMMETRIC">>;
/**
 * From -1 to 1, both included.
 * @example Symmetric.is(-0.5); // true
 */
export const Symmetric: Constraint<Symmetric<unknown>> = /* @__PURE__ */ plainConstraint(definitions.SYMMETRIC);

/** Any number or infinity. */
export type NonNaN<T = number> = T & In<RegionIn<"NON_NAN">>;
/**
 * Any number or infinity.
 * @example NonNaN.is(Infinity); // true
 */
export const NonNaN: Constraint<NonNaN<unknown>> = /* @__PURE__ */ plainConstraint(definitions.NON_NAN);
