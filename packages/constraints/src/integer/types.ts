/** The integer types whose values are a `number`. `"safe"` reaches ±(2^53 - 1). */
export type NumberIntType = "u8" | "i8" | "u16" | "i16" | "u32" | "i32" | "safe";

/** The name of an integer type. */
export type IntType = NumberIntType | "u64" | "i64" | "u128" | "i128";

/** The JavaScript type that holds an integer type: `number` up to 32 bits and for `"safe"`, else `bigint`. */
export type IntOf<Type extends IntType> = Type extends NumberIntType ? number : bigint;

/** What becomes of an integer outside its type: a failure, the nearer bound, or its low bits in two's complement. */
export type Overflow = "error" | "saturate" | "wrap";

/** The options of `castInt`. */
export interface CastOptions {
  /** The default is `"error"`. `"wrap"` is not for `"safe"`, and fails for an infinity. */
  readonly overflow?: Overflow | undefined;
}
