// The built-in functions that copy properties.
import v8 from "node:v8";
import type { Model } from "../calls.js";
import { keysOf, peek, shadowsByValue, visitNumbers } from "../looking.js";
import { attachList, exposed, get, put } from "../properties.js";
import { isObject, stamp, storeFor, storeOf } from "../stores.js";
import { foreignResult } from "../unfollowed.js";
import { eachGiven } from "./collections.js";
import { shadowAt } from "./lists.js";
import { afterwards, EXACT, model } from "./model.js";

export function modelObjects(): void {
  model(Object, "assign", ({ args: [target, ...sources] }, site) =>
    afterwards(() => {
      for (const source of sources.filter((each) => storeOf(each) ?? storeOf(target))) {
        for (const key of keysOf(source)) put(site, target, key, peek(source, key), shadowAt(source, key));
      }
    }),
  );
  model(Object, "values", ({ args: [source] }) =>
    afterwards(
      (values: unknown[]) =>
        storeOf(source) &&
        attachList(
          values,
          keysOf(source).map((key) => shadowAt(source, key)),
        ),
    ),
  );
  model(Object, "entries", ({ args: [source] }) =>
    afterwards((entries: unknown[][]) => {
      if (storeOf(source) !== undefined)
        entries.forEach((pair) => attachList(pair, [undefined, shadowAt(source, pair[0])]));
    }),
  );
  model(Object, "fromEntries", (call, site) =>
    eachGiven(call, site, (made, list, index) => {
      const pair = peek(list, index);
      put(site, made, peek(pair, 0), peek(pair, 1), shadowAt(pair, 1));
    }),
  );

  const reflecting = new Set([Object, Reflect]);
  model(reflecting, "defineProperty", ({ args: [target, key, descriptor] }, site) => {
    const value = peek(descriptor, "value");
    return afterwards(() => value !== undefined && put(site, target, key, value, shadowAt(descriptor, "value")));
  });
  model(reflecting, "getOwnPropertyDescriptor", ({ args: [source, key] }, site) =>
    afterwards((descriptor) => put(site, descriptor, "value", peek(descriptor, "value"), shadowAt(source, key))),
  );
  model(Object, "defineProperties create", ({ args: [, descriptors] }, site) =>
    afterwards((target) => {
      for (const key of keysOf(descriptors)) {
        const descriptor = peek(descriptors, key);
        put(site, target, key, peek(descriptor, "value"), shadowAt(descriptor, "value"));
      }
    }),
  );
  model(Reflect, "get", (call) => {
    call.state = "entered";
    return (value) => get(call.args[0], call.args[1], value);
  });
  model(Reflect, "set", (call, site) => {
    call.state = "entered";
    put(site, call.args[0], call.args[1], call.args[2], call.shadows?.[2]);
    return EXACT;
  });
  model(globalThis, "Proxy", ({ args: [target] }) =>
    afterwards((proxy: object) => isObject(target) && stamp(proxy, storeFor(target))),
  );

  model(globalThis, "structuredClone", ({ args: [source], shadows }) => {
    const handOver = shadowsByValue(source);
    return (copy) => (handOver && visitNumbers(copy, handOver), shadows?.[0]);
  });
  const copying: Model = (call) => {
    const handOver = shadowsByValue([call.self, call.args[0]]);
    call.state = "entered";
    return afterwards((made) => handOver && visitNumbers(made, handOver));
  };
  model(new Set([Object, Map]), "groupBy", copying);
  model(Set.prototype, "union intersection difference symmetricDifference", copying);
  model(v8, "serialize", ({ args: [source], shadows }, site) => {
    if (shadows?.[0] ?? shadowsByValue(source)) exposed.bits = site;
    return EXACT;
  });
  model(v8, "deserialize", (_, site) => (value) => exposed.bits && foreignResult(site, [], value));
}
