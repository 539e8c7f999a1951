// Calls of code that is not rewritten, and whose workings are not known.
import { TEXT_COMMENT } from "../protocol.js";
import { type Call, placeOf, stray } from "./call.js";
import { isList, peek, type Reach, visitNumbers } from "./looking.js";
import { ELEMENTS, print } from "./prints.js";
import { exposed } from "./properties.js";
import { type MaybeShadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

const { apply } = Reflect;

export const nativeToString = Function.prototype.toString;

/** A `"builtIn"` function is the engine's or Node's. A `"foreign"` one is the program's, such as `eval` makes. */
type Kind = "rewritten" | "builtIn" | "foreign" | "webAssembly";

const kinds = new WeakMap<object, Kind>();
const builtInTexts = new Set<string>();
let nodeSources: string[] | undefined;

/** Node's own modules are JavaScript too. Without their texts, they count as foreign, which claims less. */
function readNodeSources(): string[] {
  try {
    const { binding } = process as unknown as { binding(name: string): object };
    return Object.values(binding("natives")).filter((source) => typeof source === "string");
  } catch {
    return [];
  }
}

function kindOfText(text: string): Kind {
  if (TEXT_COMMENT.test(text.slice(-80))) return "rewritten";
  if (text.endsWith("{ [native code] }"))
    return /^function (\d+|eval)\(/.test(text) ? (text.includes("eval") ? "foreign" : "webAssembly") : "builtIn";
  if (!builtInTexts.has(text) && !(nodeSources ??= readNodeSources()).some((source) => source.includes(text)))
    return "foreign";
  builtInTexts.add(text);
  return "builtIn";
}

export function kindOf(callee: object): Kind {
  let kind = kinds.get(callee);
  if (kind === undefined) kinds.set(callee, (kind = kindOfText(apply(nativeToString, callee, []))));
  return kind;
}

/** Marks the numbers inside `value` that have no shadow as unfollowed. */
export function blur(site: Site, value: unknown): void {
  const place = placeOf(site);
  visitNumbers(value, (number, shadow) => shadow ?? unfollowed(number, place));
}

/** The same, but integers are taken for counts. */
export function blurFractions(site: Site, value: unknown, reach?: Reach): void {
  visitNumbers(value, (number, shadow) => shadow ?? stray(site, number), reach);
}

/** So that a call that takes no time takes none here. */
const ELEMENTS_OF_AN_ARGUMENT = { ...ELEMENTS, elements: 10_000 };

export function foreignResult(site: Site, args: readonly unknown[], result: unknown): MaybeShadow {
  // It may have written its results into an array that it was given.
  for (const list of args.filter(isList)) blurFractions(site, list, ELEMENTS_OF_AN_ARGUMENT);
  if (typeof result === "number") return unfollowed(result, placeOf(site));
  blur(site, result);
  return undefined;
}

const movesFloatBits = (callee: unknown): boolean => /Float|Double/.test(String(peek(callee, "name")));

/** What a built-in function gives is data, unless it may have been made of a number with a shadow. */
export function builtInResult(site: Site, { callee, self, args, shadows }: Call, result: unknown): MaybeShadow {
  if (shadows?.some((shadow) => shadow !== undefined)) {
    if (movesFloatBits(callee)) exposed.bits = site;
    if (typeof result === "string" && typeof self !== "string") print(site, args, shadows);
    if (typeof result === "number") return stray(site, result);
  }
  const isRebuilt = exposed.bits !== undefined && typeof result === "number" && typeof self === "object";
  return isRebuilt && movesFloatBits(callee) && /^(get|read)/.test(String(peek(callee, "name")))
    ? unfollowed(result, placeOf(site))
    : undefined;
}
