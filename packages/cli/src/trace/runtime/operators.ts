// What rewritten code calls after an operator. These are short, so that the engine inlines their tests for exact work.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { type Operation, product, quotient, sum } from "./arithmetic.js";
import { operand, placeOf, stray } from "./call.js";
import { shadowFunction, signed } from "./functions.js";
import { modulo, onBits } from "./integers.js";
import { latest, takeResult } from "./offers.js";
import { interpolate } from "./prints.js";
import { constant, type MaybeShadow, type Shadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";
import { isObject } from "./stores.js";
import { shadowOfText } from "./texts.js";

const { isInteger, isSafeInteger } = Number;
const { pow } = Math;

type Operator = (
  site: Site,
  a: unknown,
  aShadow: MaybeShadow,
  b: unknown,
  bShadow: MaybeShadow,
  result: unknown,
) => MaybeShadow;

/** The rounding of a numeral is put down to the site `blamed`. */
export function literal(site: Site, blamed: Site): MaybeShadow {
  if (site.kept === undefined) site.kept = readLiteral(site, blamed) ?? null;
  return (site.kept as Shadow | null) ?? undefined;
}

function readLiteral(site: Site, blamed: Site): MaybeShadow {
  const [written, compiled] = [site.text, site.code].map((text) => text.replace(/[\s_()]|\/\*[^]*?\*\//g, ""));
  const value = Number(compiled);
  // A compiler shortens a numeral to the digits of its double.
  const text = Number(written) === value ? written : compiled;
  if (value !== value || /^-?0[\dxob]/i.test(text)) return undefined;
  return constant(placeOf(blamed), value, f128.parse(text), f256.parse(text));
}

/** The shadow of `result`, which is `x` converted to a number. */
export function convert(site: Site, x: unknown, shadow: MaybeShadow, result: unknown): MaybeShadow {
  if (typeof x === "number") return shadow;
  if (typeof result !== "number") return undefined;
  if (typeof x === "string") return shadowOfText(x, result);
  const given = isObject(x) ? takeResult(result) : { shadow: undefined };
  return given === undefined ? stray(site, result) : given.shadow;
}

/** For operands that are not both numbers. An object is converted by its own code, which must not run again. */
function coerced(operation: Operation, ...[site, a, aShadow, b, bShadow, result]: Parameters<Operator>): MaybeShadow {
  if (typeof result !== "number") return undefined;
  const given = latest.result;
  if (isObject(a) && isObject(b) ? true : (isObject(a) || isObject(b)) && given === undefined) {
    const isExact = aShadow === undefined && bShadow === undefined && given?.shadow === undefined;
    return isExact ? stray(site, result) : unfollowed(result, placeOf(site));
  }
  const [x, y] = [a, b].map((each) => (isObject(each) ? (given?.value as number) : Number(each)));
  return operation(site, x, convert(site, a, aShadow, x), y, convert(site, b, bShadow, y), result);
}

const plus: Operation = (site, a, aShadow, b, bShadow, result) => sum(site, a, aShadow, b, bShadow, result, 1);
const minus: Operation = (site, a, aShadow, b, bShadow, result) => sum(site, a, aShadow, b, bShadow, result, -1);

export const add: Operator = (site, a, aShadow, b, bShadow, result) => {
  if (typeof a === "number" && typeof b === "number") return sum(site, a, aShadow, b, bShadow, result as number, 1);
  if (typeof result !== "string") return coerced(plus, site, a, aShadow, b, bShadow, result);
  interpolate(site, a, aShadow);
  interpolate(site, b, bShadow);
  return undefined;
};

export const subtract: Operator = (site, a, aShadow, b, bShadow, result) =>
  typeof a === "number" && typeof b === "number"
    ? sum(site, a, aShadow, b, bShadow, result as number, -1)
    : coerced(minus, site, a, aShadow, b, bShadow, result);

export const multiply: Operator = (site, a, aShadow, b, bShadow, result) =>
  typeof a === "number" && typeof b === "number"
    ? product(site, a, aShadow, b, bShadow, result as number)
    : coerced(product, site, a, aShadow, b, bShadow, result);

export const divide: Operator = (site, a, aShadow, b, bShadow, result) =>
  typeof a === "number" && typeof b === "number"
    ? quotient(site, a, aShadow, b, bShadow, result as number)
    : coerced(quotient, site, a, aShadow, b, bShadow, result);

export const remainder: Operator = (site, a, aShadow, b, bShadow, result) =>
  typeof a === "number" && typeof b === "number"
    ? (aShadow ?? bShadow) && modulo(site, a, aShadow, b, bShadow, result as number)
    : coerced(modulo, site, a, aShadow, b, bShadow, result);

const anyPower = shadowFunction(pow, "pow");

const raise: Operation = (site, a, aShadow, b, bShadow, result) => {
  if (bShadow === undefined && b === 2 && result === a * a) return product(site, a, aShadow, a, aShadow, result);
  const areIntegers = isInteger(a) && isInteger(b) && b >= 0 && isSafeInteger(result);
  if (areIntegers && aShadow === undefined && bShadow === undefined) return undefined;
  return anyPower(site, result, operand(site, a, aShadow), operand(site, b, bShadow));
};

export const power: Operator = (site, a, aShadow, b, bShadow, result) =>
  typeof a === "number" && typeof b === "number"
    ? raise(site, a, aShadow, b, bShadow, result as number)
    : coerced(raise, site, a, aShadow, b, bShadow, result);

export function bitwise(
  site: Site,
  a: unknown,
  aShadow: MaybeShadow,
  b: unknown,
  bShadow: MaybeShadow,
  result: unknown,
  operator: string,
): MaybeShadow {
  return (aShadow ?? bShadow) && typeof result === "number"
    ? onBits(site, a, aShadow, b, bShadow, result, operator)
    : undefined;
}

export function negate(site: Site, x: unknown, xShadow: MaybeShadow, result: unknown): MaybeShadow {
  if (typeof result !== "number") return undefined;
  const shadow = convert(site, x, xShadow, -result);
  return shadow && signed(site, result, operand(site, -result, shadow), -1);
}
