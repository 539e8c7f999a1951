// What the models of built-in functions are made with.
import type { Call, Callable, Finish } from "../call.js";
import { invoke, type Model, models } from "../calls.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";

/** Gives the model to each of the named functions that this Node has. */
export function model(owners: unknown, names: string, made: Model): void {
  for (const owner of owners instanceof Set ? owners : [owners]) {
    for (const name of names.split(" ")) {
      const native: unknown = (owner as Record<string, unknown> | undefined)?.[name];
      if (typeof native === "function") models.set(native, made);
    }
  }
}

/** For a call whose result is exact, or is no number. */
export const EXACT: Finish = () => undefined;

/** For a call whose result has no shadow itself, though what is in it may. */
export function afterwards<Result>(action: (result: Result) => void): Finish {
  return (result) => void action(result as Result);
}

/**
 * Replaces the callback among the arguments by one that passes shadows: those that `shadowsOf` finds for its arguments,
 * and that of its result to `note`. What is no function is left for the engine to refuse.
 */
export function relay(
  call: Call,
  site: Site,
  position: number,
  shadowsOf: (args: unknown[]) => MaybeShadow[],
  note?: (result: unknown, shadow: MaybeShadow, args: unknown[]) => void,
): void {
  const callback = call.args[position];
  if (typeof callback !== "function") return;
  call.state = "entered";
  call.args[position] = function (this: unknown, ...args: unknown[]): unknown {
    return invoke(
      site,
      callback,
      this,
      args,
      shadowsOf(args),
      note && ((result, shadow) => note(result, shadow, args)),
      call,
    );
  } satisfies Callable;
}
