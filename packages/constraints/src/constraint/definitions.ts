// What each constraint holds, as plain data. Plain numbers and every precision build their checks from it.
import type { Bounds } from "./bounds.js";
import { FINITE_REGIONS, type Region } from "./regions.js";
import type { Rule } from "./rule.js";

/** A constraint, free of any precision: the values that lie in one of `regions` and meet `bounds`. */
export interface Definition {
  readonly name: string;
  /** What holds, as messages put it. */
  readonly rule: string;
  /** From left to right. */
  readonly regions: readonly Region[];
  readonly bounds?: Bounds;
  /** What NaN breaks, if not `{ finite: true }`. */
  readonly ruleForNaN?: Rule;
}

export const FINITE = { name: "Finite", rule: "not NaN, not infinite", regions: FINITE_REGIONS } as const;

export const POSITIVE = {
  name: "Positive",
  rule: "finite, x > 0",
  regions: ["(0,1)", "1", ">1"],
  bounds: { gt: 0 },
} as const;

export const NEGATIVE = {
  name: "Negative",
  rule: "finite, x < 0",
  regions: ["<-1", "-1", "(-1,0)"],
  bounds: { lt: 0 },
} as const;

export const NON_NEGATIVE = {
  name: "NonNegative",
  rule: "finite, x ≥ 0",
  regions: ["0", "(0,1)", "1", ">1"],
  bounds: { gte: 0 },
} as const;

export const NON_POSITIVE = {
  name: "NonPositive",
  rule: "finite, x ≤ 0",
  regions: ["<-1", "-1", "(-1,0)", "0"],
  bounds: { lte: 0 },
} as const;

export const NON_ZERO = {
  name: "NonZero",
  rule: "finite, x ≠ 0",
  regions: ["<-1", "-1", "(-1,0)", "(0,1)", "1", ">1"],
  bounds: { absGt: 0 },
} as const;

export const NORMALIZED = {
  name: "Normalized",
  rule: "0 ≤ x ≤ 1",
  regions: ["0", "(0,1)", "1"],
  bounds: { gte: 0, lte: 1 },
} as const;

export const NEGATIVE_NORMALIZED = {
  name: "NegativeNormalized",
  rule: "-1 ≤ x ≤ 0",
  regions: ["-1", "(-1,0)", "0"],
  bounds: { gte: -1, lte: 0 },
} as const;

export const SYMMETRIC = {
  name: "Symmetric",
  rule: "-1 ≤ x ≤ 1",
  regions: ["-1", "(-1,0)", "0", "(0,1)", "1"],
  bounds: { gte: -1, lte: 1 },
} as const;

export const NON_NAN = {
  name: "NonNaN",
  rule: "any number or infinity",
  regions: ["-inf", "<-1", "-1", "(-1,0)", "0", "(0,1)", "1", ">1", "+inf"],
  ruleForNaN: { notNaN: true },
} as const;
