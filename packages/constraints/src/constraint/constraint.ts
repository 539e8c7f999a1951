import { describe, wrongType } from "../describe.js";
import type { FloatErrorKind } from "../error.js";
import { fail, type Result, succeed, unwrap } from "../result.js";
import type { Definition } from "./definitions.js";
import { type Region, regionOf } from "./regions.js";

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

/** The constraint on plain numbers that `definition` describes. `meetsBounds` sees only values in its regions. */
export function plainConstraint<Brand>(
  definition: Definition,
  meetsBounds: (x: number | bigint) => boolean = () => true,
): Constraint<Brand> {
  const { name, rule, regions } = definition;
  const isNumeric = (value: unknown): value is number | bigint =>
    typeof value === "number" || typeof value === "bigint";
  const is = (value: unknown): boolean => isNumeric(value) && regions.includes(regionOf(value)) && meetsBounds(value);

  function check(method: string, value: unknown): Result<unknown> {
    if (is(value)) return succeed(value === 0 ? 0 : value);
    if (!isNumeric(value)) throw wrongType(`${name}.${method}`, "a number or bigint", value);
    const message = `${name}.${method}: ${describe(value)} is not ${name} (${rule})`;
    return fail(KINDS[regionOf(value)] ?? "OutOfRange", value, message);
  }

  return {
    name,
    "~definition": definition,
    is,
    from: (value: unknown) => unwrap(check("from", value)),
    tryFrom: (value: unknown) => check("tryFrom", value),
  } as Constraint<Brand>;
}
