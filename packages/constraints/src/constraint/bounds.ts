/** An end of a range. A `number` counts as the double that it is, so write a portable bound as a string. */
export type Bound = number | bigint | string;

/** The conditions of a range. All that are given must hold. */
export interface Bounds {
  /** `x > gt`. */
  readonly gt?: Bound | undefined;
  /** `x ≥ gte`. */
  readonly gte?: Bound | undefined;
  /** `x < lt`. */
  readonly lt?: Bound | undefined;
  /** `x ≤ lte`. */
  readonly lte?: Bound | undefined;
  /** `|x| > absGt`. */
  readonly absGt?: Bound | undefined;
  /** `x` is an integer, and in a precision one that the format holds with no rounding. */
  readonly integer?: boolean | undefined;
}

/** The name of a bound. */
export type Relation = Exclude<keyof Bounds, "integer">;
