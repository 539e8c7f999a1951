// The methods of arrays that move elements, and the ways to make an array.
import { types } from "node:util";
import type { Call, Finish } from "../call.js";
import { apply } from "../calls.js";
import { unpackList } from "../iteration.js";
import { isList, isPlainArray, lengthOf, type List, peek, shadowsByValue, visitNumbers } from "../looking.js";
import { ELEMENTS } from "../prints.js";
import { put } from "../properties.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";
import { memoryOf, storeFor, storeOf, TYPED_ARRAY_PROTOTYPE } from "../stores.js";
import { elementsOf, indexFrom, mayMatter, modelMethod, putAll, shadowAt, VIEW_NAMES } from "./lists.js";
import { afterwards, EXACT, model, relay } from "./model.js";

const INTEGER_VIEW_NAMES =
  "DataView Int8Array Uint8Array Int16Array Uint16Array Int32Array Uint32Array BigInt64Array BigUint64Array";

/** For a method that changes an array's length: the same is done to its shadows. The first `indexes` are no elements. */
function mirrored(list: List, { callee, args, shadows }: Call, indexes: number): Finish | undefined {
  const hasShadows = storeOf(list)?.cells !== undefined || shadows?.some((shadow) => shadow !== undefined);
  if (!hasShadows) return EXACT;
  if (args.slice(0, indexes).some((index) => typeof index === "object" || typeof index === "function"))
    return undefined;

  const { length } = list;
  return (result) => {
    const cells = (storeFor(list).cells ??= []);
    cells.length = length;
    const moved: unknown = apply(
      callee as () => unknown,
      cells,
      args.map((given, index) => (index < indexes ? given : shadows?.[index])),
    );
    if (indexes > 0) storeFor(result as object).cells = moved as MaybeShadow[];
    return typeof moved === "object" && indexes === 0 ? (moved as MaybeShadow) : undefined;
  };
}

function modelChanges(): void {
  modelMethod("push pop shift unshift", (list, call) => mirrored(list, call, 0));
  modelMethod("splice toSpliced", (list, call, site) => {
    if (call.callee === Array.prototype.splice) return mirrored(list, call, 2);
    const [start, all] = [indexFrom(call.args[0], list.length, 0), elementsOf(list)];
    const added = { values: call.args.slice(2), shadows: call.shadows?.slice(2) };
    return afterwards((made: unknown[]) => {
      const tail = made.length - start - added.values.length;
      putAll(site, made, 0, elementsOf(list, 0, start));
      putAll(site, made, start, added);
      putAll(site, made, made.length - tail, elementsOf(list, all.values.length - tail));
    });
  });
  modelMethod("reverse toReversed", (list, _, site) => {
    if (!mayMatter(list, undefined)) return EXACT;
    const { values, shadows } = elementsOf(list);
    return afterwards((result) =>
      putAll(site, result, 0, { values: values.toReversed(), shadows: shadows?.toReversed() }),
    );
  });
  modelMethod("fill", (list, { args, shadows }, site) => {
    if (shadows?.[0] === undefined && !mayMatter(list, undefined)) return EXACT;
    const length = lengthOf(list);
    const [start, end] = [indexFrom(args[1], length, 0), indexFrom(args[2], length, length)];
    for (let index = start; index < end; index++) put(site, list, index, args[0], shadows?.[0]);
    return EXACT;
  });
  modelMethod("copyWithin", (list, { args }, site) => {
    if (!mayMatter(list, undefined)) return EXACT;
    const length = lengthOf(list);
    const [to, start, end] = [0, 0, length].map((otherwise, index) => indexFrom(args[index], length, otherwise));
    putAll(site, list, to, elementsOf(list, start, Math.min(end, start + length - to)));
    return EXACT;
  });
  modelMethod("set", (list, { args: [source, offset] }, site) => {
    if (!isList(source) || !mayMatter(source, list)) return EXACT;
    const elements = elementsOf(source);
    return afterwards(() => putAll(site, list, indexFrom(offset, Infinity, 0), elements));
  });
}

function modelCopies(): void {
  modelMethod(
    "at",
    (list, { args }) =>
      () =>
        shadowAt(list, indexFrom(args[0], lengthOf(list), 0)),
  );
  modelMethod("slice", (list, { args }, site) => {
    if (!mayMatter(list, undefined)) return EXACT;
    const length = lengthOf(list);
    return afterwards((copy) =>
      putAll(site, copy, 0, elementsOf(list, indexFrom(args[0], length, 0), indexFrom(args[1], length, length))),
    );
  });
  modelMethod("with", (list, { args, shadows }, site) =>
    afterwards((copy) => {
      if (mayMatter(list, copy)) putAll(site, copy, 0, elementsOf(list));
      put(site, copy, indexFrom(args[0], lengthOf(list), 0), args[1], shadows?.[1]);
    }),
  );
  modelMethod("concat", (list, { args, shadows }, site) =>
    afterwards((joined) => {
      let start = 0;
      [list, ...args].forEach((piece, index) => {
        if (!isPlainArray(piece)) return put(site, joined, start++, piece, shadows?.[index - 1]);
        if (mayMatter(piece, undefined)) putAll(site, joined, start, elementsOf(piece));
        start += piece.length;
      });
    }),
  );
  modelMethod("flat", (list, { args: [levels = 1] }) => {
    const handOver = shadowsByValue(list, {
      ...ELEMENTS,
      depth: typeof levels === "number" ? Math.min(levels, 100) : 1,
    });
    return afterwards((flat) => handOver && visitNumbers(flat, handOver, ELEMENTS));
  });
}

/** Makes the first argument, if it is iterable, leave a list of its elements. Anything else is read like an array. */
function sourceOf(call: Call, site: Site): unknown {
  const [source] = call.args;
  if (typeof source !== "object" || typeof peek(source, Symbol.iterator) !== "function") return source;
  const { source: watched, parts } = unpackList(site, source);
  call.args[0] = watched;
  return parts;
}

function madeFrom(call: Call, site: Site, hasMapper: boolean): Finish {
  const source = sourceOf(call, site);
  if (!hasMapper) {
    return afterwards((made) => isList(source) && mayMatter(source, made) && putAll(site, made, 0, elementsOf(source)));
  }
  const mapped = { values: [] as unknown[], shadows: [] as MaybeShadow[] };
  const note = (value: unknown, shadow: MaybeShadow): unknown => [
    mapped.values.push(value),
    mapped.shadows.push(shadow),
  ];
  relay(call, site, 1, ([, index]) => [shadowAt(source, index)], note);
  return afterwards((made) => putAll(site, made, 0, mapped));
}

function modelMakers(): void {
  const makers = new Set([Array, TYPED_ARRAY_PROTOTYPE.constructor]);
  const ofArguments = ({ args, shadows }: Call, site: Site): Finish =>
    afterwards((made) => putAll(site, made, 0, { values: args, shadows }));

  model(makers, "from", (call, site) => madeFrom(call, site, call.args[1] !== undefined));
  model(makers, "of", ofArguments);
  model(globalThis, "Array", (call, site) => (call.args.length > 1 ? ofArguments(call, site) : EXACT));
  model(globalThis, VIEW_NAMES, (call, site) => {
    const [source] = call.args;
    if (!types.isAnyArrayBuffer(source)) return typeof source === "object" ? madeFrom(call, site, false) : EXACT;
    if (memoryOf(source).aliases === "none") memoryOf(source).aliases = "floats";
    return EXACT;
  });
  model(globalThis, INTEGER_VIEW_NAMES, ({ args: [source] }, site) => {
    if (types.isAnyArrayBuffer(source)) memoryOf(source).aliases = "integers";
    if (!isList(source) || !mayMatter(source, undefined)) return EXACT;
    return afterwards((made) => putAll(site, made, 0, elementsOf(source)));
  });
}

export function modelArrays(): void {
  modelChanges();
  modelCopies();
  modelMakers();
}
