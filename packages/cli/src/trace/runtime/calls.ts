// The caller's side of a call.
import { types } from "node:util";
import { Call, type Callable, type Finish, now, placeOf } from "./call.js";
import { takeResult } from "./offers.js";
import { outcomes } from "./outcomes.js";
import { exposed } from "./properties.js";
import { refusing } from "./refusals.js";
import { isSame, type MaybeShadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";
import { isObject } from "./stores.js";
import { builtInResult, foreignResult, kindOf } from "./unfollowed.js";

const { isGeneratorObject } = types;

export const { apply, construct } = Reflect;

/**
 * What a built-in function does with shadows. It runs before the call, and may change the record of it in ways that the
 * program cannot tell. It gives nothing if the call is not of a form that it knows.
 */
export type Model = (call: Call, site: Site) => Finish | undefined;

export const models = new WeakMap<object, Model>();

/** The call that made each generator, which has its arguments' shadows. */
export const creations = new WeakMap<object, Call>();

export function begin(
  site: Site,
  caller: Call,
  callee: unknown,
  self: unknown,
  args: unknown[],
  shadows: MaybeShadow[] | undefined,
  selfShadow?: MaybeShadow,
): Call {
  const call = new Call(site, site.isInPackage ? caller.origin : site, callee, self, args, shadows);
  call.selfShadow = selfShadow;
  now.call = call;
  if (typeof callee !== "function") call.callee = refusing(site, "call", callee);
  else call.finish = models.get(callee)?.(call, site);
  return call;
}

const constructors = new WeakSet<object>();

function isConstructor(value: unknown): boolean {
  if (typeof value !== "function") return false;
  if (constructors.has(value)) return true;
  try {
    construct(new Proxy(value, { construct: () => ({}) }), []);
    constructors.add(value);
    return true;
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return false;
  }
}

export function beginNew(
  site: Site,
  caller: Call,
  callee: unknown,
  args: unknown[],
  shadows: MaybeShadow[] | undefined,
): Call {
  return begin(site, caller, isConstructor(callee) ? callee : refusing(site, "new", callee), undefined, args, shadows);
}

const parentConstructor = (): void => {};
models.set(parentConstructor, () => () => undefined);

export function beginSuper(site: Site, caller: Call, args: unknown[], shadows: MaybeShadow[] | undefined): Call {
  return begin(site, caller, parentConstructor, undefined, args, shadows);
}

/** The shadow of a result that no rewritten function has answered for. */
function unanswered(call: Call, result: unknown): MaybeShadow {
  const site = call.site as Site;
  const kind = kindOf(call.callee as object);
  const given = typeof result === "number" ? takeResult(result) : undefined;
  if (given !== undefined) return given.shadow;
  if (kind === "builtIn") return builtInResult(site, call, result);
  if (kind === "webAssembly") exposed.memory = site;
  if (kind !== "rewritten") return foreignResult(site, call.args, result);

  if (isGeneratorObject(result)) creations.set(result, call);
  return typeof result === "number" ? unfollowed(result, placeOf(site)) : undefined;
}

function shadowOfResult(call: Call, result: unknown): MaybeShadow {
  if (call.finish !== undefined) return call.finish(result);
  if (call.isAsync && isObject(result)) return void outcomes.set(result, call);
  const isAnswered = call.state === "entered" && isSame(call.returned, result as number);
  return isAnswered ? call.returnedShadow : unanswered(call, result);
}

/** Gives the shadow of the result. */
export function end(call: Call, result: unknown, caller: Call): MaybeShadow {
  now.call = call;
  const shadow = shadowOfResult(call, result);
  call.state = "over";
  now.call = caller;
  return shadow;
}

/** For a call that has no record: of a tag, or a direct one of `eval`. */
export function unrecorded(site: Site, result: unknown, caller: Call): MaybeShadow {
  now.call = caller;
  const given = typeof result === "number" ? takeResult(result) : undefined;
  if (given !== undefined) return given.shadow;
  return typeof result === "number" || site.code.startsWith("eval") ? foreignResult(site, [], result) : undefined;
}

/** Makes a call for the program, as from `site`. Gives its result, after `note` has had that with its shadow. */
export function invoke(
  site: Site,
  callee: unknown,
  self: unknown,
  args: unknown[],
  shadows?: MaybeShadow[],
  note?: (result: unknown, shadow: MaybeShadow) => void,
  caller = now.call,
): unknown {
  const call = begin(site, caller, callee, self, args, shadows);
  const result = apply(call.callee as Callable, call.self, call.args);
  const shadow = end(call, result, caller);
  note?.(result, shadow);
  return result;
}
