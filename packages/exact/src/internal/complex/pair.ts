import { isFinite, isZero, neg, type Unpacked } from "../../core/unpacked.js";

/** A complex number, whose parts are in the working form unless `T` says otherwise. */
export type Pair<T = Unpacked> = readonly [re: T, im: T];

/** Whether both parts are finite. */
export function isFinitePair(z: Pair): boolean {
  return z.every(isFinite);
}

/** Whether both parts are zero. */
export function isZeroPair(z: Pair): boolean {
  return z.every(isZero);
}

/** `-x` if `condition` holds, else `x`. */
export function negIf(condition: boolean, x: Unpacked): Unpacked {
  return condition ? neg(x) : x;
}
