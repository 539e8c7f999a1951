/**
 * Where a function of bounds.ts leaves a result rounded down and up. The caller owns it, so that no call allocates.
 * One that holds numbers should start as NaNs, after which V8 stores them unboxed.
 */
export interface Ends<T> {
  low: T;
  high: T;
}
