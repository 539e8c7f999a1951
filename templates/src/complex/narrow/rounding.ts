import { round as roundToFormat } from "../../shared/backend/native/round.js";

const round = roundToFormat;

/** The value of the format that every number within `error` of `y` rounds to, or NaN. */
export function settled(y: number, error: number): number {
  if (error === 0) return round(y);
  // The margin covers the roundings of the bound and of the test. The sign must be certain too, since -0 equals +0.
  const margin = 2 * error + Math.abs(y) * 2 ** -52;
  const result = round(y - margin);
  return result === round(y + margin) && margin < Math.abs(y) * 2 ** -4 ? result : NaN;
}
