import { describe, shorten, wrongType } from "../describe.js";
import type { FloatErrorKind } from "../error.js";
import { fail, type Result, succeed, unwrap } from "../result.js";
import type { Bound, Relation } from "./bounds.js";
import type { Definition } from "./definitions.js";
import { type Region, regionOf } from "./regions.js";
import { demandOf, meets, type Rule, suspectsOf } from "./rule.js";
import type { StandardSchema } from "./standard-schema.js";

type Widened<T> = T extends number ? number : bigint;

/**
 * A constraint that is free of any precision. It checks a `number` or a `bigint`, and gives it the type `Brand`.
 *
 * @example
 * Positive.from(3); // Positive<number>
 */
export interface Constraint<Brand = unknown> {
  /** What messages call it. */
  readonly name: string;
  /** How the binade packages read it. The fields are not public API. */
  readonly "~definition": Definition;
  /** Whether `value` is a `number` or `bigint` that holds. It never throws. */
  readonly is: (value: unknown) => value is (number | bigint) & Brand;
  /** `value`, with -0 as 0. It throws a `FloatError` unless the value holds. */
  readonly from: <T extends number | bigint>(value: T) => Widened<T> & Brand;
  /** As `from`, but a failure is returned. */
  readonly tryFrom: <T extends number | bigint>(value: T) => Result<Widened<T> & Brand>;
  /** Standard Schema v1. Its `validate` takes what `tryFrom` does, and never throws. */
  readonly "~standard": StandardSchema<(number | bigint) & Brand, number | bigint>;
}

/**
 * The type of the values that a constraint gives. For one that is free of any precision, `T` says of what.
 *
 * @example
 * const Port = range("Port", { gte: 1, lte: 65535 });
 * type Port = Infer<typeof Port>;
 */
export type Infer<C, T = number> = C extends { readonly MIN: infer Value }
  ? Value
  : C extends Constraint<infer Brand>
    ? T & Brand
    : never;

const KINDS: Partial<Record<Region, FloatErrorKind>> = { NaN: "NaN", "+inf": "PosInf", "-inf": "NegInf" };

type Numeric = number | bigint;

/** What a range adds to its regions. Both see only finite values. */
export interface Comparisons {
  /** Whether `x` meets every bound. */
  readonly meetsAll: (x: Numeric) => boolean;
  /** Whether `x`, which does not hold, is to be blamed on this bound. */
  readonly breaks: (x: Numeric, relation: Relation, bound: Bound) => boolean;
}

/** The bounds of the ten constraints are -1, 0 and 1, so the regions say it all. */
const BY_REGION: Comparisons = {
  meetsAll: () => true,
  breaks(x, relation, bound) {
    const subject = relation === "absGt" && x < 0 ? -x : x;
    // Some engines convert a long bigint wrongly, and beyond ±2 all values compare alike.
    const near = subject > 2 ? 2 : -subject > 2 ? -2 : Number(subject);
    return !meets(relation, near - Number(bound));
  },
};

const isNumeric = (value: unknown): value is Numeric => typeof value === "number" || typeof value === "bigint";
const isWhole = (x: Numeric): boolean => typeof x === "bigint" || Number.isInteger(x);

/** The constraint on plain numbers that `definition` describes. */
export function plainConstraint<Brand>(definition: Definition, { meetsAll, breaks } = BY_REGION): Constraint<Brand> {
  const { regions, bounds, ruleForNaN = { finite: true } } = definition;
  const name = shorten(definition.name);
  const suspects = suspectsOf(bounds);
  const needsInteger = bounds?.integer === true;
  const is = (value: unknown): boolean =>
    isNumeric(value) && regions.includes(regionOf(value)) && (!needsInteger || isWhole(value)) && meetsAll(value);

  function ruleBrokenBy(x: Numeric): Rule | undefined {
    if (typeof x === "number" && !Number.isFinite(x)) return { ...ruleForNaN };
    if (needsInteger && !isWhole(x)) return { integer: true };
    return suspects.find(({ relation, bound }) => breaks(x, relation, bound))?.rule;
  }

  function check(method: string, value: unknown): Result<unknown> {
    if (is(value)) return succeed(value === 0 ? 0 : value);
    if (!isNumeric(value)) throw wrongType(`${name}.${method}`, "a number or bigint", value);
    const message = `${name}.${method}: ${describe(value)} is not ${name} (${definition.rule})`;
    return fail(KINDS[regionOf(value)] ?? "OutOfRange", value, message, ruleBrokenBy(value));
  }

  function validate(value: unknown): unknown {
    if (is(value)) return { value: value === 0 ? 0 : value };
    return { issues: [{ message: demandOf(isNumeric(value) ? ruleBrokenBy(value) : undefined) }] };
  }

  return {
    name: definition.name,
    "~definition": definition,
    is,
    from: (value: unknown) => unwrap(check("from", value)),
    tryFrom: (value: unknown) => check("tryFrom", value),
    "~standard": { version: 1, vendor: "binade", validate },
  } as Constraint<Brand>;
}
