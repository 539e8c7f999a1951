import { canonicalDoubles } from "../native/nan";

export { canonicalDoubles as canonical };
export type Lane = f64;

/** The values of the format that are nearest to two doubles: those doubles. @inline */
export function round(x: v128): v128 {
  return x;
}

/** The two elements from `index` on. @inline */
export function read(slot: usize, index: i32): v128 {
  return v128.load(slot + 8 * index);
}

/** Stores two elements from `index` on. @inline */
export function write(slot: usize, index: i32, x: v128): void {
  v128.store(slot + 8 * index, canonicalDoubles(x));
}
