// The shadows of what a pattern has bound.
import { stray } from "./call.js";
import { isList, peek } from "./looking.js";
import { latest, takeOffer } from "./offers.js";
import { attach, attachList, put, stored } from "./properties.js";
import { refusing } from "./refusals.js";
import { isSame, type MaybeShadow } from "./shadow.js";
import type { Site } from "./sites.js";
import { storeOf } from "./stores.js";

export function unpackObject(
  site: Site,
  source: unknown,
  firstKey: string | undefined,
): { source: unknown; parts: unknown } {
  return { source: source ?? refusing(site, "object", source, firstKey), parts: source };
}

/** What a nested pattern has taken apart. If that is no plain property, a default or a getter has offered it. */
export const part = (holder: unknown, key: unknown): unknown => peek(holder, key) ?? latest.object;

/** The shadow of `value`, which should have come from under `key` in `holder`. */
export function pick(site: Site, holder: unknown, key: unknown, value: unknown): MaybeShadow {
  if (typeof value !== "number") return undefined;
  const shadow = stored(holder, key, value);
  if (shadow !== undefined && isSame(shadow.value, value)) return shadow;
  const offered = takeOffer(value);
  if (offered !== undefined) return offered.shadow;
  if ((value | 0) === value) return shadow;
  return isSame(peek(holder, key), value) ? shadow : stray(site, value);
}

/** The same for a target that is a property. */
export function pickInto(site: Site, holder: unknown, key: unknown, target: unknown, targetKey: unknown): void {
  const value = peek(holder, key) ?? peek(target, targetKey);
  put(site, target, targetKey, value, pick(site, holder, key, value));
}

/** For the `rest` of a list from the index `start`, or else of an object. */
export function pickRest(source: unknown, start: number | undefined, rest: object): void {
  const store = storeOf(source);
  if (store === undefined) return;
  if (start === undefined) attach(rest, store.copy());
  else if (isList(source))
    attachList(
      rest as unknown[],
      (rest as unknown[]).map((_, index) => store.read(start + index)),
    );
}
