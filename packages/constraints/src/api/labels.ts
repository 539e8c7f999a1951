// The names by which an editor shows the types of ./strict.
import type * as constraints from "../constraint/built-in.js";
import type { In, Region } from "../constraint/regions.js";

// They are not exported, so a user's declaration file spells them out, where it would otherwise have to import this
// package, which the user may not have installed.
type Finite<F> = constraints.Finite<F>;
type Positive<F> = constraints.Positive<F>;
type Negative<F> = constraints.Negative<F>;
type NonNegative<F> = constraints.NonNegative<F>;
type NonPositive<F> = constraints.NonPositive<F>;
type NonZero<F> = constraints.NonZero<F>;
type Normalized<F> = constraints.Normalized<F>;
type NegativeNormalized<F> = constraints.NegativeNormalized<F>;
type Symmetric<F> = constraints.Symmetric<F>;
type NonNaN<F> = constraints.NonNaN<F>;

/** The types of the ten constraints, over the Float `F`. */
export interface Labels<F> {
  Finite: Finite<F>;
  Positive: Positive<F>;
  Negative: Negative<F>;
  NonNegative: NonNegative<F>;
  NonPositive: NonPositive<F>;
  NonZero: NonZero<F>;
  Normalized: Normalized<F>;
  NegativeNormalized: NegativeNormalized<F>;
  Symmetric: Symmetric<F>;
  NonNaN: NonNaN<F>;
}

type Brands = Labels<unknown>;

/** The constraint that has just the regions `R`, or `never`. */
type LabelOf<R extends Region> = {
  [Name in keyof Brands]: [In<R>, Brands[Name]] extends [Brands[Name], In<R>] ? Name : never;
}[keyof Brands];

interface Choice<F, R extends Region> {
  type: [LabelOf<R>] extends [never] ? F & In<R> : Labels<F>[LabelOf<R>];
}

// While `R` is a type parameter, its place in the tuple has the compiler put off the choice at no cost, and the bound
// on `T` keeps the type usable as `F & In<R>`. A generic `F` puts nothing off, since it is inside an object.
type Chosen<F, R extends Region> = [R, Choice<F, R>] extends [unknown, { type: infer T extends F & In<R> }] ? T : never;

type NoKey<R> = [R] extends [Region] ? never : "key";

// Nothing can be assigned to a choice that is put off. This reads as `F & In<R>` until `R` is known, and is then `never`.
type Meanwhile<F, R extends Region> = { [Key in NoKey<R>]: F & In<R> }[NoKey<R>];

/** `F & In<R>`, the type of a strict result. An editor shows it as a constraint, if one has just these regions. */
export type Labelled<F, R extends Region> = Chosen<F, R> | Meanwhile<F, R>;
