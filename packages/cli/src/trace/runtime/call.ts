// The record of a call, through which shadows pass between a caller and its callee.
import { exact, isSame, type MaybeShadow, type Shadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

const { isInteger } = Number;

export type Callable = (...args: unknown[]) => unknown;

/** Gives the shadow of a call's result, and sees to those inside it. */
export type Finish = (result: unknown) => MaybeShadow;

export class Call {
  /** Missing in a call that the engine or Node made, as of a getter or a timer. */
  readonly site: Site | undefined;
  /** The latest site of the user's own on the way here. */
  readonly origin: Site | undefined;
  callee: unknown;
  self: unknown;
  selfShadow: MaybeShadow = undefined;
  args: unknown[];
  shadows: MaybeShadow[] | undefined;
  /** Set for a built-in function whose workings are known. */
  finish: Finish | undefined = undefined;
  state: "begun" | "entered" | "over" = "begun";
  isAsync = false;
  returned: unknown = undefined;
  returnedShadow: MaybeShadow = undefined;

  constructor(
    site: Site | undefined,
    origin: Site | undefined,
    callee: unknown,
    self: unknown,
    args: unknown[],
    shadows: MaybeShadow[] | undefined,
  ) {
    this.site = site;
    this.origin = origin;
    this.callee = callee;
    this.self = self;
    this.args = args;
    this.shadows = shadows;
  }
}

export const emptyCall = (): Call => new Call(undefined, undefined, undefined, undefined, [], undefined);

/** The call whose code is running, or that is about to start. */
export const now = { call: emptyCall() };

export const placeOf = (site: Site): number => site.placeFrom(now.call.origin);

/** For a number that turned up at `site` from nobody knows where. An integer is taken for a count or an index. */
export const stray = (site: Site, value: number): MaybeShadow =>
  isInteger(value) ? undefined : unfollowed(value, placeOf(site));

/** The shadow to compute with. If the double has been changed behind its shadow's back, that is dropped. */
export function operand(site: Site, value: number, shadow: MaybeShadow): Shadow {
  if (shadow !== undefined) return isSame(shadow.value, value) ? shadow : unfollowed(value, placeOf(site));
  const kept = site.kept as MaybeShadow;
  return kept !== undefined && kept.value === value && value !== 0 ? kept : (site.kept = exact(value));
}
