import type { Power } from "../../packages/constraints/src/constraint/literals.js";
import { type FiniteRegion, read, type Regions, union } from "./regions.js";
import type { Rule } from "./rules.js";
import type { Shape } from "./shape.js";

/** The values that an operand may have. */
export interface Domain {
  /** What the operand must be, as errors put it. */
  readonly rule: string;
  /** The predicate of templates/src/strict/domains.ts that tests it at run time. */
  readonly test: string;
  /** The regions that have a value inside. For an integer, such as the power of `powi`, its classes. */
  readonly regions: readonly (FiniteRegion | Power)[];
  /** What a looser operand may be, which a compile error adds to the rule. */
  readonly risk?: string;
  /** Where the compiler has to ask for more than the run time does, what it asks for. */
  readonly compiled?: Domain;
}

function domain(rule: string, test: string, regions: string, risk?: string): Domain {
  return { rule, test, regions: read(regions), risk };
}

export const FINITE = domain("Finite", "isFinite", "any");
export const NON_ZERO = domain("NonZero", "isNonZero", "<0|>0", "0");
export const POSITIVE = domain("Positive", "isPositive", ">0", "0 or negative");
export const NON_NEGATIVE = domain("NonNegative", "isNonNegative", ">=0", "negative");
export const SYMMETRIC = domain("Symmetric", "isSymmetric", "[-1,1]", "beyond ±1");
export const INSIDE_UNIT = domain("strictly between -1 and 1", "isInsideUnit", "(-1,1)", "±1 or beyond");
export const ABOVE_NEG_ONE = domain("above -1", "isAboveNegOne", ">-1", "-1 or below");
export const AT_LEAST_NEG_ONE = domain("at least -1", "isAtLeastNegOne", ">=-1", "below -1");
export const AT_LEAST_ONE = domain("at least 1", "isAtLeastOne", ">=1", "below 1");
export const LOG_BASE = domain("Positive and not 1", "isLogBase", "(0,1)|>1", "1, 0 or negative");
export const NO_POLE = domain("neither 0 nor a negative integer", "isNoPole", "<-1|(-1,0)|>0", "one");
export const UPPER_BOUND: Domain = { ...domain("at least the lower bound", "isAtLeast", "any"), compiled: FINITE };

/** A negative base has a power only for an integer exponent, which no region can promise. */
export const POW_BASE: Domain = { ...FINITE, compiled: { ...NON_NEGATIVE, risk: "negative (see powi and tryPow)" } };

export const POWER: Domain = {
  rule: "a 32-bit integer",
  test: "isPower",
  regions: ["-odd", "-even", "-1", "0", "1", "even", "odd"],
};

/** One parameter of an operation. */
export interface Operand {
  readonly name: string;
  readonly domain: Domain;
  /** What errors call it. */
  readonly role: string;
}

/** A parameter. */
export function operand(name: string, domain = FINITE, role = name): Operand {
  return { name, domain, role };
}

/** The role for which a value outside the domain is `DivisionByZero`. */
export const DIVISOR = "the divisor";

/** One function of the main entry. Its three strict forms, their types, docs and tests all follow from this. */
export interface Operation {
  readonly name: string;
  /** What it computes, as a noun phrase. */
  readonly summary: string;
  readonly operands: readonly Operand[];
  /** Where it rises and falls. Every math function with one result has a shape. */
  readonly shape?: Shape;
  /** The regions that the result can reach, given one region for each operand. */
  readonly result: (...regions: never[]) => Regions;
  /**
   * Set if the result alone shows whether all is well: an operand that is not finite, or is outside its domain, gives a
   * result that is not finite; and the sign of a zero operand shows only in a zero result.
   */
  readonly selfChecking?: boolean;
  /** Set if it takes an iterable. The rule then has two operands: the regions of any two of the values. */
  readonly iterable?: boolean;
  /** Set if it returns a pair: the second member, as an operation of its own or as a type. */
  readonly second?: Operation | string;
}

/** A function that `@binade/exact` defines. Its exports in every package and entry follow from this too. */
export interface MathFunction extends Operation {
  /** A call and its result, as in `log2(8) = 3` or `exp(1) ≈ 2.72`. */
  readonly example: string;
  /** What its docs add where NaN and the infinities flow through, as a sentence. */
  readonly note?: string;
  /** Set if its operand is reduced by multiples of π, of which `exact` has only so many bits. */
  readonly takesAngle?: boolean;
  /** Set if it is just the pair of two other functions, and so needs no definition. */
  readonly pairOf?: readonly [string, string];
}

/** An operation on one operand, `x`. */
export function unary(name: string, summary: string, result: Rule, domain = FINITE): Operation {
  return { name, summary, operands: [operand("x", domain)], result };
}

/** What each dimension of an operation's table runs over. */
export function axesOf({ operands, iterable }: Operation): (readonly string[])[] {
  return (iterable ? [operands[0], operands[0]] : operands).map(({ domain }) => domain.regions);
}

/** Every way to choose one member from each of `lists`. */
export function choices<T>(lists: (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((all, list) => all.flatMap((chosen) => list.map((member) => [...chosen, member])), [[]]);
}

/** The regions that `operation` can reach from one cell of its table. */
export function resultOf(operation: Operation, cell: readonly string[]): Regions {
  return operation.result(...(cell as never[]));
}

/** The regions that `operation` can reach from a set of regions for each operand. */
export function reachOf(operation: Operation, sets: (readonly string[])[]): Regions {
  const cells = choices(operation.iterable ? [sets[0], sets[0]] : sets);
  return union(...cells.map((cell) => resultOf(operation, cell)));
}
