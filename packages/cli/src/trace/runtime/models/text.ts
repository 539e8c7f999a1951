// The built-in functions that make text of numbers, and those that read it back.
import util from "node:util";
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { operand, placeOf, stray } from "../call.js";
import { truncated } from "../integers.js";
import { EVERYWHERE, shadowsByValue, type Visitor, visitNumbers } from "../looking.js";
import { convert } from "../operators.js";
import { interpolate, print } from "../prints.js";
import { constant, derive, errorOf, type MaybeShadow, NO_OPERAND, type Shadow, unfollowed } from "../shadow.js";
import type { Site } from "../sites.js";
import { rememberText } from "../texts.js";
import { modelMethod } from "./lists.js";
import { afterwards, EXACT, model } from "./model.js";

/** As far as `console.log` looks. */
const INSPECTED = { depth: 2, elements: 100 };

/** A true value that lies on a tie rounds away from zero, on whichever side of it f256 has come down. */
const NUDGE = f256.add(f256.ONE, f256.ldexp(f256.ONE, -200));

const ROUNDING_METHODS = ["toFixed", "toPrecision", "toExponential"] as const;

/** The shadow of the number that `text` spells: the true value of `x`, rounded to as many places. */
function readBack(
  site: Site,
  x: Shadow,
  method: (typeof ROUNDING_METHODS)[number],
  places: number,
  text: string,
): MaybeShadow {
  if (x.standing !== "followed") return unfollowed(Number(text), x.standing === "adrift" ? placeOf(site) : x.lostAt);
  const value = Number(text);
  const narrow = f128.parse(f128[method](x.f128, places));
  const wide = f256.parse(f256[method](f256.mul(x.f256, NUDGE), places));
  if (f256.toNumber(wide) === value) return constant(placeOf(site), value, f128.from(wide), wide);
  return derive(placeOf(site), value, narrow, wide, x, errorOf(value, wide) / x.error, NO_OPERAND, 0, 0);
}

function modelNumberMethods(): void {
  for (const method of [...ROUNDING_METHODS, "toString", "toLocaleString"] as const) {
    model(Number.prototype, method, ({ self, selfShadow, args: [places] }, site) =>
      afterwards((text: string) => {
        if (typeof self !== "number") return;
        print(site, [self], [selfShadow]);
        const x = selfShadow && operand(site, self, selfShadow);
        const count = places ?? (method === "toFixed" ? 0 : undefined);
        const isRounded = method !== "toString" && method !== "toLocaleString" && typeof count === "number";
        rememberText(text, x && (() => (isRounded ? readBack(site, x, method, Math.trunc(count), text) : x)));
      }),
    );
  }
  model(
    Number.prototype,
    "valueOf",
    ({ self, selfShadow }, site) =>
      (value) =>
        typeof self === "number" ? selfShadow : stray(site, value as number),
  );
}

const MOST_DOCUMENTS = 8;

/** The texts that `JSON.stringify` last made of numbers with shadows. */
const documents = new Map<unknown, Visitor>();

function modelJson(): void {
  model(JSON, "stringify", (call, site) => {
    const [value] = call.args;
    call.state = "entered";
    return afterwards((text) => {
      print(site, [value], call.shadows, EVERYWHERE);
      const shadow = call.shadows?.[0];
      const handOver = shadow === undefined ? shadowsByValue(value) : () => shadow;
      documents.delete(text);
      if (handOver !== undefined) documents.set(text, handOver);
      if (documents.size > MOST_DOCUMENTS) documents.delete(documents.keys().next().value);
    });
  });
  model(JSON, "parse", (call, site) => {
    const [text] = call.args;
    call.state = "entered";
    return (value) => {
      const handOver = documents.size === 0 ? undefined : documents.get(text);
      if (typeof value === "number")
        return handOver?.(value, undefined) ?? convert(site, text, call.shadows?.[0], value);
      if (handOver !== undefined) visitNumbers(value, handOver);
      return undefined;
    };
  });
}

export function modelText(): void {
  modelNumberMethods();
  modelJson();

  for (const [names, reach] of [
    ["log info warn error debug trace group format", INSPECTED],
    ["dir table inspect formatWithOptions", EVERYWHERE],
  ] as const) {
    model(new Set([console, util]), names, (call, site) => {
      const hasOptions = call.callee === util.inspect || call.callee === console.dir;
      print(site, hasOptions ? call.args.slice(0, 1) : call.args, call.shadows, reach);
      call.state = "entered";
      return EXACT;
    });
  }
  model(globalThis, "String", ({ args, shadows }, site) => afterwards(() => interpolate(site, args[0], shadows?.[0])));
  modelMethod("join toString toLocaleString", (list, _, site) => afterwards(() => interpolate(site, list, undefined)));
  model(String.prototype, "concat", ({ args, shadows }, site) => afterwards(() => print(site, args, shadows)));
  model(String.prototype, "replace replaceAll", ({ args, shadows }, site) =>
    afterwards(() => interpolate(site, args[1], shadows?.[1])),
  );

  model(globalThis, "Number parseFloat", (call, site) => {
    call.state = "entered";
    return (value) => (typeof value === "number" ? convert(site, call.args[0], call.shadows?.[0], value) : undefined);
  });
  model(
    globalThis,
    "parseInt",
    ({ args, shadows }, site) =>
      () =>
        truncated(site, args[0], shadows?.[0]),
  );
}
