// Putting an integer into an integer type. JavaScript compares a number with a bigint exactly, which all of this needs:
// as a double, the greatest i64 would be 2^63.
import { badArgument, checkChoice } from "../arguments.js";
import { fail, type Result } from "../result.js";
import type { IntType, Overflow } from "./types.js";

/** The values of an integer type. The bounds have the JavaScript type that its values have. */
export interface IntRange {
  readonly name: IntType;
  readonly bits: number;
  readonly least: number | bigint;
  readonly greatest: number | bigint;
}

/** Why a value is not one of an integer type. */
export type Misfit = "NaN" | "Inexact" | "PosOverflow" | "NegOverflow";

const OVERFLOWS: readonly Overflow[] = ["error", "saturate", "wrap"];

let ranges: Map<string, IntRange> | undefined;

function allRanges(): Map<string, IntRange> {
  const safe = Number.MAX_SAFE_INTEGER;
  const all = [8, 16, 32, 64, 128].flatMap((bits): IntRange[] => {
    const bound = bits <= 32 ? Number : BigInt;
    const half = 1n << BigInt(bits - 1);
    return [
      { name: `u${bits}` as IntType, bits, least: bound(0), greatest: bound(2n * half - 1n) },
      { name: `i${bits}` as IntType, bits, least: bound(-half), greatest: bound(half - 1n) },
    ];
  });
  all.push({ name: "safe", bits: 54, least: -safe, greatest: safe });
  return new Map(all.map((range) => [range.name, range]));
}

/** The range of `type`. It throws unless `type` and `overflow` are known, and go together. */
export function intRange(operation: string, type: IntType, overflow: Overflow): IntRange {
  ranges ??= allRanges();
  const range = ranges.get(type);
  if (range === undefined) checkChoice(operation, "the integer type", type, [...ranges.keys()]);
  checkChoice(operation, "overflow", overflow, OVERFLOWS);
  if (type === "safe" && overflow === "wrap") {
    throw badArgument(operation, "overflow", overflow, '"error" or "saturate" for "safe", which has no width');
  }
  return range as IntRange;
}

function wrap(integer: number | bigint, { bits, least, greatest }: IntRange): number | bigint {
  if (typeof integer === "number" && bits <= 32) {
    const raised = integer << (32 - bits);
    return least < 0 ? raised >> (32 - bits) : raised >>> (32 - bits);
  }
  return least < 0 ? BigInt.asIntN(bits, BigInt(integer)) : BigInt(integer) & BigInt(greatest);
}

/** `x` as a value of `range`, never -0, or why it is none. */
export function fitInteger(x: number | bigint, range: IntRange, overflow: Overflow): number | bigint | Misfit {
  if (typeof x === "number" && x !== Math.trunc(x)) return Number.isNaN(x) ? "NaN" : "Inexact";

  let fitted = x;
  // QuickJS gets the order of a number and a bigint wrong if both are negative.
  if ((x < 0 && -x > -range.least) || x > range.greatest) {
    if (overflow === "saturate") return x < 0 ? range.least : range.greatest;
    if (overflow === "error" || x === Infinity || x === -Infinity) return x < 0 ? "NegOverflow" : "PosOverflow";
    fitted = wrap(x, range);
  }
  return typeof range.least === "number" ? Number(fitted) + 0 : BigInt(fitted);
}

/** The failure for a `value`, which messages show as `shown`, that is not in `range`. */
export function misfit(kind: Misfit, operation: string, value: unknown, shown: string, range: IntRange): Result<never> {
  let rule = "it is not an integer";
  if (kind === "PosOverflow") rule = `the greatest ${range.name} is ${range.greatest}`;
  if (kind === "NegOverflow") rule = `the least ${range.name} is ${range.least}`;
  return fail(kind, value, `${operation}: ${shown} does not fit ${range.name}: ${rule}`);
}
