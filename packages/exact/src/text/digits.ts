// The digit generator: every decimal that is printed is the quotient of this one exact division.
import { powerOfFive } from "./powers.js";

/** A number of units of `10 ** place`: `quotient + remainder / divisor`. */
export interface Division {
  readonly quotient: bigint;
  readonly remainder: bigint;
  readonly divisor: bigint;
  /** What a 1 in the significand is worth, on the scale of `remainder`. */
  readonly unit: bigint;
}

/** `significand * 2 ** exponent` divided by `10 ** place`, for a significand ≥ 0. */
export function divideByPowerOfTen(significand: bigint, exponent: number, place: number): Division {
  const twos = exponent - place;
  let unit = place < 0 ? powerOfFive(-place) : 1n;
  let divisor = place > 0 ? powerOfFive(place) : 1n;
  if (twos > 0) unit <<= BigInt(twos);
  else divisor <<= BigInt(-twos);

  const dividend = significand * unit;
  const quotient = dividend / divisor;
  return { quotient, remainder: dividend - quotient * divisor, divisor, unit };
}
