// Wraps a precision's ways to print, so that each leaves a note of what it made. Their results do not change.
import type { FloatApi } from "@binade/constraints";
import { CONVERTED, note, ROUNDED, WHOLE } from "./notes.js";

type Printer<F> = (x: F, ...rest: unknown[]) => string;

const DOUBLE_DIGITS = 15;
const LEAST_NORMAL_DOUBLE = 2 ** -1022;
const NUMBERS_KEPT = 10_000;
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Makes `prototype[key]` note its text, in which each Float is whole. */
function watchMethod(prototype: Record<PropertyKey, unknown>, key: PropertyKey, notes: string): void {
  const method = prototype[key] as (...args: unknown[]) => string | string[];
  prototype[key] = function (this: unknown, ...args: unknown[]): string | string[] {
    const made = method.apply(this, args);
    // An inspected array has its length before the square bracket.
    for (const text of [made].flat()) note(notes, WHOLE, text.replace(/^.*\[/, ""));
    return made;
  };
}

/** The exports of `entry`, which belongs to the precision `f`, with those that print wrapped. */
export function watch<F>(entry: Record<string, unknown>, f: FloatApi<F>, notes: string): Record<string, unknown> {
  function identifies(text: string, x: F): boolean {
    const read = f.tryParse(text);
    return read.ok && f.eq(read.value, x);
  }

  const watched = (name: string, leastDigits: number | typeof WHOLE): Printer<F> =>
    function (x, ...rest) {
      const text = (entry[name] as Printer<F>)(x, ...rest);
      note(notes, leastDigits === WHOLE || identifies(text, x) ? WHOLE : leastDigits, text);
      return text;
    };

  // A hot loop may call `toNumber` and print nothing, so only the last calls are noted, at the end.
  const lastConverted: F[] = [];
  let conversions = 0;
  function toNumber(x: F): number {
    const converted = f.toNumber(x);
    lastConverted[conversions++ % NUMBERS_KEPT] = x;
    return converted;
  }
  function noteConverted(x: F): void {
    const converted = f.toNumber(x);
    const text = String(converted);
    const leastDigits = Math.abs(converted) < LEAST_NORMAL_DOUBLE ? ROUNDED : DOUBLE_DIGITS;
    note(notes, identifies(text, x) ? CONVERTED : leastDigits, text);
  }
  process.on("exit", () => lastConverted.forEach(noteConverted));

  // A wide Float is an object, whose other ways to print all call this one.
  const isMain = "toNumber" in entry;
  if (isMain && typeof f.ONE === "object") watchMethod(Object.getPrototypeOf(f.ONE), "toString", notes);
  if (typeof entry.FloatArray === "function") {
    for (const key of ["toJSON", INSPECT]) watchMethod(entry.FloatArray.prototype, key, notes);
  }

  return {
    ...entry,
    toString: watched("toString", WHOLE),
    toHex: watched("toHex", WHOLE),
    toFixed: watched("toFixed", ROUNDED),
    toExponential: watched("toExponential", ROUNDED),
    toPrecision: watched("toPrecision", ROUNDED),
    toNiceString: watched("toNiceString", ROUNDED),
    // These two drop the zeros at the end.
    toRoundedString: watched("toRoundedString", f.DIGITS),
    toNumber,
  };
}
