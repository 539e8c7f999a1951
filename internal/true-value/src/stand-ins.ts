import * as exact from "@binade/exact/internal";
import type { Unpacked } from "@binade/exact/internal";
import { Unknown } from "./enclosure.js";
import type { TrueValue } from "./true-value.js";

/** More than any minifloat has, and fewer than a double. */
const STAND_IN_BITS = 40;

/** A double that a narrow format rounds as it would `x`. The nearest one could be a tie where `x` is not. */
function standIn(x: Unpacked): number {
  const format = exact.unboundedFormat(STAND_IN_BITS);
  const sum = exact.add(exact.round(x, format, "floor"), exact.round(x, format, "ceil"));
  return exact.toNumber(exact.round(exact.scale(sum, -1), exact.DOUBLE));
}

/** Doubles for the bounds of a true value, if it has any. A narrow format that rounds them alike rounds it so too. */
export function standIns({ value }: TrueValue): number[] {
  if (value instanceof Unknown) return [];
  const { lo, hi, fraction } = value;
  if (fraction === undefined || fraction.top === 0n) return [standIn(lo), standIn(hi)];
  return [standIn(exact.div(exact.fromInteger(fraction.top), exact.fromInteger(fraction.bottom), STAND_IN_BITS))];
}
