import type { Constraint } from "../constraint/constraint.js";
import type * as definitions from "../constraint/definitions.js";
import type { Definition } from "../constraint/definitions.js";
import type { Admitted } from "../constraint/literals.js";
import type { range } from "../constraint/range.js";
import type { StandardSchema } from "../constraint/standard-schema.js";
import type { StrictOperations } from "../generated/operations.js";
import type { Result } from "../result.js";
import type { AnyFloat, FloatLike, Repr } from "../values.js";
import type { Labels } from "./labels.js";

/**
 * A constraint in the precision whose Float is `F`. Its values have the type `T`. Whatever takes a `FloatLike` rounds
 * it first and checks it then, and nothing returns -0.
 *
 * @example
 * function orLeast<T>(constraint: StrictConstraint<Float, T>, text: string): T {
 *   return constraint.checkedFrom(text) ?? constraint.MIN;
 * }
 */
export interface StrictConstraint<F, T> {
  /** What messages call it. */
  readonly name: string;
  /** How the binade packages read it. The fields are not public API. */
  readonly "~definition": Definition;
  /** The least value inside. */
  readonly MIN: T;
  /** The greatest value inside. */
  readonly MAX: T;
  /** `value`, rounded. It throws a `FloatError` unless that holds. */
  readonly from: (value: FloatLike | Repr<10> | F) => T;
  /** As `from`, but a failure is returned. */
  readonly tryFrom: (value: FloatLike | Repr<10> | F) => Result<T>;
  /** As `from`, but a failure is `undefined`. */
  readonly checkedFrom: (value: FloatLike | Repr<10> | F) => T | undefined;
  /** The value inside that is nearest to `value`, rounded. It throws a `FloatError` for NaN. */
  readonly clamp: (value: FloatLike | Repr<10> | F) => T;
  /** `value`, rounded, with no check: the caller vouches for it. */
  readonly unchecked: (value: FloatLike | Repr<10> | F) => T;
  /** Whether `value` is a Float of this precision that holds. It converts nothing, and never throws. */
  readonly is: (value: unknown) => value is T;
  /** Throws unless `is(value)`. */
  readonly assert: (value: unknown) => asserts value is T;
  /** Standard Schema v1. Its `validate` converts as `tryFrom` does, and never throws. */
  readonly "~standard": StandardSchema<T>;
}

/** One of the ten constraints, whose bounds the compiler knows. */
export interface BuiltInConstraint<F, T, Name extends keyof typeof definitions> extends Omit<
  StrictConstraint<F, T>,
  "from"
> {
  /** `value`, rounded. It throws a `FloatError` unless that holds; a literal that never can does not compile. */
  readonly from: <const V extends FloatLike>(
    value: Admitted<V, (typeof definitions)[Name]> | AnyFloat | Repr<10> | F,
  ) => T;
}

/**
 * The `./strict` entry of any precision, for code that is generic over precision. Call it; do not implement it, since
 * it gains members.
 *
 * @example
 * function complement<F>(s: StrictApi<F>, p: Normalized<F>): Normalized<F> {
 *   return s.sub(s.ONE, p);
 * }
 */
export interface StrictApi<F> extends StrictOperations<F> {
  readonly Finite: BuiltInConstraint<F, Labels<F>["Finite"], "FINITE">;
  readonly Positive: BuiltInConstraint<F, Labels<F>["Positive"], "POSITIVE">;
  readonly Negative: BuiltInConstraint<F, Labels<F>["Negative"], "NEGATIVE">;
  readonly NonNegative: BuiltInConstraint<F, Labels<F>["NonNegative"], "NON_NEGATIVE">;
  readonly NonPositive: BuiltInConstraint<F, Labels<F>["NonPositive"], "NON_POSITIVE">;
  readonly NonZero: BuiltInConstraint<F, Labels<F>["NonZero"], "NON_ZERO">;
  readonly Normalized: BuiltInConstraint<F, Labels<F>["Normalized"], "NORMALIZED">;
  readonly NegativeNormalized: BuiltInConstraint<F, Labels<F>["NegativeNormalized"], "NEGATIVE_NORMALIZED">;
  readonly Symmetric: BuiltInConstraint<F, Labels<F>["Symmetric"], "SYMMETRIC">;
  readonly NonNaN: BuiltInConstraint<F, Labels<F>["NonNaN"], "NON_NAN">;

  readonly range: typeof range;
  readonly constrain: <Brand>(constraint: Constraint<Brand>) => StrictConstraint<F, F & Brand>;
}
