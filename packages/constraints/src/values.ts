/** The `Float` of any precision, from any installed version of binade. Each precision's own `Float` is a subtype of it. */
export interface AnyFloat {
  /** Only the compiler sees it. It is no unique symbol, since that would differ between two installed versions. */
  readonly "~binade.Float": undefined;
}

/**
 * The number `significand * base ** exponent`, as plain data.
 *
 * The base never divides the significand. Zero has exponent 0 and no sign. The infinities have significand ±1 and
 * exponent `Infinity`; NaN has significand 0 and exponent `NaN`.
 */
export interface Repr<Base extends number = number> {
  readonly significand: bigint;
  readonly exponent: number;
  readonly base: Base;
}

/** A binary number with no rounding. Every `Float` is one, but for the sign of zero. */
export type Exact = Repr<2>;

/** What `from` converts. A `number` counts as the double that it is, so write portable constants as strings. */
export type FloatLike = number | bigint | string | Exact | AnyFloat;

/** Which neighbour an inexact value becomes. `"nearestEven"` is what arithmetic uses. */
export type Rounding = "nearestEven" | "nearestAway" | "trunc" | "floor" | "ceil";
