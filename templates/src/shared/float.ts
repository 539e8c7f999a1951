import type { AnyFloat, FloatLike, Repr } from "@binade/constraints";

declare const precision: unique symbol;

/**
 * A floating-point value of this package's precision. It is opaque: not a `number`, and not another precision's `Float`.
 *
 * The compiler cannot stop `===`, `<`, `if (x)` or use as a `Map` key, and they break when the precision changes. Use
 * `eq`, `lt`, `isZero` and `toBits`.
 */
export interface Float extends AnyFloat {
  readonly [precision]: true;
}

/** What `from` and its kin take. */
export type Convertible = FloatLike | Repr<10>;
