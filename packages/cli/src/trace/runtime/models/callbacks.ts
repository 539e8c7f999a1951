// The methods of arrays that take a callback.
import type { Call, Finish } from "../call.js";
import { isPlainArray, lengthOf, type List, shadowsByValue, visitNumbers } from "../looking.js";
import { ELEMENTS } from "../prints.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";
import { elementsOf, mayMatter, modelMethod, putAll, shadowAt } from "./lists.js";
import { afterwards, EXACT, relay } from "./model.js";

/** Relays a callback of `(element, index)`, and tells `note` of each result and of the element that it was for. */
function eachElement(
  list: List,
  call: Call,
  site: Site,
  note?: (result: unknown, shadow: MaybeShadow, element: unknown, index: number) => void,
): void {
  const noteResult = (result: unknown, shadow: MaybeShadow, [element, index]: unknown[]): void =>
    note?.(result, shadow, element, index as number);
  relay(call, site, 0, ([, index]) => [shadowAt(list, index)], note && noteResult);
}

/** The elements of a new array, as they become known. */
class Gathered {
  readonly values: unknown[] = [];
  shadows: MaybeShadow[] | undefined;

  set(index: number, value: unknown, shadow: MaybeShadow): void {
    this.values[index] = value;
    if (shadow !== undefined) (this.shadows ??= [])[index] = shadow;
  }

  add(value: unknown, shadow: MaybeShadow): void {
    this.set(this.values.length, value, shadow);
  }

  finish(site: Site): Finish {
    return afterwards((made) => putAll(site, made, 0, this));
  }
}

function reduce(list: List, call: Call, site: Site, step: number): Finish {
  const hasStart = call.args.length > 1;
  let total = hasStart ? call.shadows?.[1] : shadowAt(list, step > 0 ? 0 : lengthOf(list) - 1);
  relay(
    call,
    site,
    0,
    ([, , index]) => [total, shadowAt(list, index)],
    (_, shadow) => (total = shadow),
  );
  return () => total;
}

/** A sort is stable, so equal doubles keep their order, and with it their shadows. */
function sort(list: List, call: Call, site: Site): Finish {
  const { values, shadows } = mayMatter(list, undefined) ? elementsOf(list) : { values: [], shadows: [] };
  const byValue = new Map(values.map((value, index) => [value, shadows?.[index]]));
  const handOver = values.length === 0 ? undefined : shadowsByValue(list, ELEMENTS);
  relay(call, site, 0, ([a, b]) => [byValue.get(a), byValue.get(b)]);
  return afterwards((sorted) => handOver && visitNumbers(sorted, handOver, ELEMENTS));
}

export function modelCallbacks(): void {
  modelMethod("forEach some every findIndex findLastIndex", (list, call, site) => {
    eachElement(list, call, site);
    return EXACT;
  });
  modelMethod("find findLast", (list, call, site) => {
    let found: MaybeShadow;
    eachElement(list, call, site, (isFound, _, __, index) => (found = isFound ? shadowAt(list, index) : undefined));
    return () => found;
  });
  modelMethod("map", (list, call, site) => {
    const mapped = new Gathered();
    eachElement(list, call, site, (result, shadow, _, index) => mapped.set(index, result, shadow));
    return mapped.finish(site);
  });
  modelMethod("filter", (list, call, site) => {
    const kept = new Gathered();
    eachElement(list, call, site, (isKept, _, element, index) => isKept && kept.add(element, shadowAt(list, index)));
    return kept.finish(site);
  });
  modelMethod("flatMap", (list, call, site) => {
    const flat = new Gathered();
    eachElement(list, call, site, (result, shadow) => {
      if (!isPlainArray(result)) return flat.add(result, shadow);
      for (let index = 0; index < result.length; index++) {
        if (index in result) flat.add(result[index], shadowAt(result, index));
      }
    });
    return flat.finish(site);
  });
  modelMethod("reduce", (list, call, site) => reduce(list, call, site, 1));
  modelMethod("reduceRight", (list, call, site) => reduce(list, call, site, -1));
  modelMethod("sort toSorted", sort);
}
