// The callee's side of a call.
import { Call, emptyCall, now, placeOf, stray } from "./call.js";
import { creations } from "./calls.js";
import { latest, offerResult, takeOffer } from "./offers.js";
import { settled } from "./outcomes.js";
import { attachList } from "./properties.js";
import { isSame, type MaybeShadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

/** The record for a function that the engine or Node has called. The arguments may be among those of the running call. */
function implicitCall({ state, origin, args, shadows }: Call): Call {
  return state === "over" ? emptyCall() : new Call(undefined, origin, undefined, undefined, args, shadows);
}

/** Gives a function the record of its call. */
export function enter(): Call {
  if (now.call.state !== "begun") now.call = implicitCall(now.call);
  now.call.state = "entered";
  return now.call;
}

export function enterAsync(): Call {
  const call = enter();
  call.isAsync = true;
  return call;
}

export const running = (): Call => now.call;

export function resume(call: Call): void {
  now.call = call;
}

let startingGenerator: unknown;

/** Says that the body of this generator may be the next to start. */
export function starting(generator: unknown): unknown {
  return (startingGenerator = generator);
}

/** The call that made the generator whose body starts. */
export function creation(): Call {
  const call = creations.get(startingGenerator as object);
  creations.delete(startingGenerator as object);
  startingGenerator = undefined;
  return call ?? emptyCall();
}

export function give(value: unknown, shadow: MaybeShadow, call: Call): unknown {
  call.returned = value;
  call.returnedShadow = shadow;
  if (call.site === undefined) offerResult(value, shadow);
  return value;
}

export function awaited(site: Site, call: Call, promise: unknown, shadow: MaybeShadow, value: unknown): MaybeShadow {
  now.call = call;
  return settled(site, promise, shadow, value);
}

/** The shadow of a parameter, for the default of a later one. */
export function among({ args, shadows }: Call, value: unknown): MaybeShadow {
  if (typeof value !== "number") return undefined;
  const index = args.indexOf(value);
  if (index >= 0) return shadows?.[index];
  const offered = takeOffer(value);
  if (offered !== undefined) offerResult(value, offered.shadow);
  return offered?.shadow;
}

/** For an argument that is not where the record has it: a default, a setter's, or one that unknown code passed on. */
function displaced(site: Site, call: Call, index: number, value: number): MaybeShadow {
  const isImplicit = call.site === undefined;
  if (isImplicit && latest.assigned === value) return latest.assignedShadow;
  const offered = takeOffer(value);
  if (offered !== undefined) return offered.shadow;
  const place = isImplicit || call.args[index] !== undefined ? call.args.indexOf(value) : -1;
  return place < 0 ? stray(site, value) : call.shadows?.[place];
}

export function argument(site: Site, call: Call, index: number, value: unknown): MaybeShadow {
  if (typeof value !== "number") return undefined;
  const isInPlace = call.site !== undefined && index < call.args.length && isSame(call.args[index], value);
  return isInPlace ? call.shadows?.[index] : displaced(site, call, index, value);
}

/** For a rest parameter, or `arguments`. */
export function restArguments(site: Site, call: Call, start: number, rest: unknown): void {
  if (typeof rest !== "object" || rest === null) return;
  const list = rest as unknown[];
  const shadows: MaybeShadow[] = [];
  for (let index = 0; index < list.length; index++) shadows.push(argument(site, call, start + index, list[index]));
  attachList(list, shadows);
}

/** A shadow that fits no number, for a variable that unknown code may set. */
export const doubt = (site: Site): MaybeShadow => unfollowed(NaN, placeOf(site));
