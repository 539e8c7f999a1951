import { canonicalDoubles } from "../native/nan";

export type Lane = f64;

/** The two elements from `index` on. @inline */
export function read(slot: usize, index: i32): v128 {
  return v128.load(slot + 8 * index);
}

/** Stores two elements from `index` on. @inline */
export function write(slot: usize, index: i32, x: v128): void {
  v128.store(slot + 8 * index, canonicalDoubles(x));
}
