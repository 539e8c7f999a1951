// The integer types and their casts, in plain BigInt arithmetic.

/** The least and the greatest value of each integer type. */
export const INTEGER_BOUNDS = {
  u8: [0n, 255n],
  i8: [-128n, 127n],
  u16: [0n, 65_535n],
  i16: [-32_768n, 32_767n],
  u32: [0n, 2n ** 32n - 1n],
  i32: [-(2n ** 31n), 2n ** 31n - 1n],
  safe: [1n - 2n ** 53n, 2n ** 53n - 1n],
  u64: [0n, 2n ** 64n - 1n],
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  u128: [0n, 2n ** 128n - 1n],
  i128: [-(2n ** 127n), 2n ** 127n - 1n],
} as const;

type IntType = keyof typeof INTEGER_BOUNDS;

/** Every integer type with every overflow that it allows. */
export const CASTS = (Object.keys(INTEGER_BOUNDS) as IntType[]).flatMap((type) =>
  (["error", "saturate", "wrap"] as const)
    .filter((overflow) => type !== "safe" || overflow !== "wrap")
    .map((overflow) => ({ type, overflow })),
);

/** `n` as a value of `type`, or the kind of the error. */
export function expectedCast(n: bigint, type: IntType, overflow: string): number | bigint | string {
  const [least, greatest] = INTEGER_BOUNDS[type];
  const inside = n >= least && n <= greatest;
  if (!inside && overflow === "error") return n < least ? "NegOverflow" : "PosOverflow";

  const size = greatest - least + 1n;
  const wrapped = least + ((((n - least) % size) + size) % size);
  const bound = n < least ? least : greatest;
  const value = inside || overflow === "wrap" ? wrapped : bound;
  return greatest < 2n ** 53n ? Number(value) : value;
}
