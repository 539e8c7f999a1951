// The built-in functions that call another, or that run code which is not followed.
import assert from "node:assert";
import { EventEmitter } from "node:events";
import vm from "node:vm";
import { Worker } from "node:worker_threads";
import { record } from "../../journal.js";
import type { Call, Callable, Finish } from "../call.js";
import { apply, construct, models } from "../calls.js";
import { isList } from "../looking.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";
import { blur, foreignResult } from "../unfollowed.js";
import { type Elements, elementsOf } from "./lists.js";
import { afterwards, EXACT, model, relay } from "./model.js";

const NO_ELEMENTS: Elements = { values: [], shadows: undefined };

/** Turns the record into that of the call which it comes down to. */
function redirect(
  call: Call,
  site: Site,
  callee: unknown,
  self: unknown,
  selfShadow: MaybeShadow,
  given?: Elements,
): Finish | undefined {
  if (typeof callee !== "function" || given === undefined) return undefined;
  Object.assign(call, { callee, self, selfShadow, args: [...given.values], shadows: given.shadows?.slice() });
  return models.get(callee)?.(call, site);
}

const argumentsFrom = ({ args, shadows }: Call, start: number): Elements => ({
  values: args.slice(start),
  shadows: shadows?.slice(start),
});

const elementsIn = (list: unknown): Elements | undefined => (isList(list) ? elementsOf(list) : undefined);

function modelBound(binding: Call): Finish {
  const {
    self: target,
    args: [self],
    shadows,
  } = binding;
  const first = argumentsFrom(binding, 1);
  return afterwards((bound: object) =>
    models.set(bound, (call, site) => {
      const firstShadows = first.values.map((_, index) => first.shadows?.[index]);
      const all = { values: [...first.values, ...call.args], shadows: [...firstShadows, ...(call.shadows ?? [])] };
      return redirect(call, site, target, self, shadows?.[0], all);
    }),
  );
}

/** For a timer, whose arguments from `start` on are for its callback. */
function passingOn(call: Call, site: Site, start: number): Finish {
  const { values, shadows = [] } = argumentsFrom(call, start);
  if (values.length > 0) relay(call, site, 0, () => [...shadows]);
  return EXACT;
}

/** A worker runs as it is, so the numbers that it sends have not been followed. */
function watchWorker(site: Site, worker: Worker): void {
  record({ kind: "warning", file: site.file.path, text: `:${site.line} starts a worker, which runs untraced.` });
  function emit(this: Worker, ...args: unknown[]): unknown {
    if (args[0] === "message") blur(site, args[1]);
    return apply(Worker.prototype.emit as Callable, this, args);
  }
  Object.defineProperty(worker, "emit", { value: emit, writable: true, configurable: true });
}

/** Before Node 24, `assert` quotes its call from the file, at the column of the rewritten code. */
function quoteAssertion({ args }: Call, site: Site): Finish {
  if (args.length === 1 && !args[0]) args.push(`The expression evaluated to a falsy value:\n\n  ${site.text}\n`);
  return EXACT;
}

export function modelFunctions(): void {
  if (parseInt(process.versions.node) < 24) model(assert, "ok strict", quoteAssertion);
  model(Function.prototype, "call", (call, site) =>
    redirect(call, site, call.self, call.args[0], call.shadows?.[0], argumentsFrom(call, 1)),
  );
  model(Function.prototype, "apply", (call, site) => {
    const [self, list = null] = call.args;
    return redirect(call, site, call.self, self, call.shadows?.[0], list === null ? NO_ELEMENTS : elementsIn(list));
  });
  model(Reflect, "apply", (call, site) =>
    redirect(call, site, call.args[0], call.args[1], call.shadows?.[1], elementsIn(call.args[2])),
  );
  model(Reflect, "construct", (call, site) => {
    const [target, list, ...newTarget] = call.args;
    const make = (...args: unknown[]): unknown => apply(construct, undefined, [target, args, ...newTarget]);
    return isList(list) ? (redirect(call, site, make, undefined, undefined, elementsOf(list)) ?? EXACT) : undefined;
  });
  model(Function.prototype, "bind", modelBound);

  model(globalThis, "setTimeout setInterval", (call, site) => passingOn(call, site, 2));
  model(new Set([globalThis, process]), "setImmediate nextTick", (call, site) => passingOn(call, site, 1));

  // These call rewritten code, which looks for its arguments in the record, while the engine has its own copy.
  model(EventEmitter.prototype, "emit", (call) => {
    call.state = "entered";
    return EXACT;
  });

  const running = "runInContext runInNewContext runInThisContext";
  model(new Set([vm, vm.Script.prototype]), running, (_, site) => (result) => foreignResult(site, [], result));
  models.set(Worker, (_, site) => afterwards((worker: Worker) => watchWorker(site, worker)));
}
