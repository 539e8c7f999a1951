// Where the engine itself carries a number, as from a getter or a default, the shadow waits here for the same double.
import { isSame, type MaybeShadow } from "./shadow.js";

const MOST_OFFERS = 16;

export interface Offer {
  readonly value: number;
  readonly shadow: MaybeShadow;
}

const offers: Offer[] = [];

export const latest = {
  /** What a function returned to the engine, if no property has been read since. */
  result: undefined as Offer | undefined,
  /** The last object on offer, which a pattern may be about to take apart. */
  object: undefined as unknown,
  /** The last number that was assigned to a property, for its setter. */
  assigned: NaN,
  assignedShadow: undefined as MaybeShadow,
};

export function offer(value: unknown, shadow: MaybeShadow): void {
  if (typeof value === "object") latest.object = value;
  if (typeof value === "number" && offers.push({ value, shadow }) > MOST_OFFERS) offers.shift();
}

export function offerResult(value: unknown, shadow: MaybeShadow): void {
  offer(value, shadow);
  latest.result = typeof value === "number" ? offers.at(-1) : undefined;
}

export function takeOffer(value: number): Offer | undefined {
  if (offers.length === 0) return undefined;
  latest.result = undefined;
  const index = offers.findLastIndex((each) => isSame(each.value, value));
  return index < 0 ? undefined : offers.splice(index, 1)[0];
}

/** The offer of `value`, if a function has only just returned it. */
export function takeResult(value: number): Offer | undefined {
  const { result } = latest;
  latest.result = undefined;
  return result !== undefined && isSame(result.value, value) ? takeOffer(value) : undefined;
}
