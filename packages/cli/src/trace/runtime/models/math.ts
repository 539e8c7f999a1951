// `Math`, and its constants.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { squareRoot } from "../arithmetic.js";
import { agreedInteger, type Rounding, roundedToInteger, trueOrder } from "../branches.js";
import { type Call, type Finish, operand, placeOf } from "../call.js";
import { noteBranch } from "../findings.js";
import { shadowFunction, signed } from "../functions.js";
import { truncated } from "../integers.js";
import { convert, power } from "../operators.js";
import {
  adrift,
  constant,
  derive,
  exact,
  type MaybeShadow,
  NO_OPERAND,
  roundedFrom,
  type Shadow,
  unfollowed,
} from "../shadow.js";
import { NOWHERE, type Site } from "../sites.js";
import { isObject, storeFor } from "../stores.js";
import { EXACT, model } from "./model.js";

const { hypot, round, sign } = Math;

/** Our name for each of `Math`'s. */
const CONSTANTS = {
  PI: "PI",
  E: "E",
  LN2: "LN_2",
  LN10: "LN_10",
  LOG2E: "LOG2_E",
  LOG10E: "LOG10_E",
  SQRT2: "SQRT_2",
  SQRT1_2: "FRAC_1_SQRT_2",
} as const;
const RENAMED: Readonly<Record<string, string>> = { log: "ln", log1p: "ln1p" };
const SMOOTH = "cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh";

function operandAt({ args, shadows }: Call, site: Site, index: number): Shadow {
  const given = args[index];
  if (typeof given === "number") return operand(site, given, shadows?.[index]);
  if (isObject(given)) return unfollowed(NaN, placeOf(site));
  const value = Number(given);
  return operand(site, value, convert(site, given, undefined, value));
}

const isAllExact = ({ args, shadows }: Call): boolean =>
  args.every((given, index) => typeof given === "number" && shadows?.[index] === undefined);

/** Models a function that gives an exact result for exact arguments. */
function modelExact(names: string, shadowOf: (call: Call, site: Site, result: number) => MaybeShadow): void {
  model(Math, names, (call, site): Finish =>
    isAllExact(call) ? EXACT : (result) => shadowOf(call, site, result as number),
  );
}

function absolute(call: Call, site: Site, result: number): MaybeShadow {
  const x = operandAt(call, site, 0);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  const isNegative = f256.isSignNegative(x.f256);
  if (isNegative === x.value < 0 && isNegative === f128.isSignNegative(x.f128))
    return signed(site, result, x, isNegative ? -1 : 1);
  const slope = isNegative ? -1 : 1;
  return derive(
    placeOf(site),
    result,
    f128.abs(x.f128),
    f256.abs(x.f256),
    x,
    slope,
    NO_OPERAND,
    0,
    slope * x.value - result,
  );
}

/** `direction` is 1 for the greatest, and -1 for the least. */
function extreme(direction: number, call: Call, site: Site, result: number): MaybeShadow {
  const operands = call.args.map((_, index) => operandAt(call, site, index));
  const dropped = operands.find(({ standing }) => standing === "unfollowed");
  if (dropped !== undefined) return unfollowed(result, dropped.lostAt);

  const isBeyond = (x: Shadow, y: Shadow): boolean =>
    f256.isNaN(x.f256) || (direction > 0 ? f256.gt : f256.lt)(x.f256, y.f256);
  const best = operands.reduce((sofar, x) => (isBeyond(x, sofar) ? x : sofar));
  // The true value of one that is adrift may be the extreme.
  if (operands.some(({ standing }) => standing === "adrift")) return roundedFrom(placeOf(site), result, adrift(best));
  if (best.value === result) return call.shadows?.[operands.indexOf(best)];
  return roundedFrom(placeOf(site), result, best);
}

function signOf(call: Call, site: Site, result: number): MaybeShadow {
  const x = operandAt(call, site, 0);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  const truth = exact(sign(trueOrder(x, NO_OPERAND)));
  if (Object.is(truth.value + 0, result + 0)) return agreedInteger(x, result);
  noteBranch(placeOf(site), result, truth.value, x);
  return derive(placeOf(site), result, truth.f128, truth.f256, x, (truth.value - result) / x.error, NO_OPERAND, 0, 0);
}

const hypotOfTwo = shadowFunction(hypot, "hypot");

function hypotOfAll(call: Call, site: Site, result: number): MaybeShadow {
  let length = NO_OPERAND;
  for (let index = 0; index < call.args.length; index++) {
    const side = operandAt(call, site, index);
    const value = index === call.args.length - 1 ? result : hypot(length.value, side.value);
    length = hypotOfTwo(site, value, length, side) ?? exact(value);
  }
  return length.error === 0 ? undefined : length;
}

export function modelMath(): void {
  for (const [name, ours] of Object.entries(CONSTANTS)) {
    storeFor(Math).write(name, constant(NOWHERE, Math[name as keyof typeof CONSTANTS], f128[ours], f256[ours]));
  }

  for (const name of SMOOTH.split(" ")) {
    const shadowOf = shadowFunction(Math[name as "atan2"], (RENAMED[name] ?? name) as keyof typeof f128);
    model(Math, name, (call, site) => (result) => {
      const second = name === "atan2" ? operandAt(call, site, 1) : NO_OPERAND;
      return shadowOf(site, result as number, operandAt(call, site, 0), second);
    });
  }
  model(Math, "sqrt", (call, site) => (result) => {
    const [x] = call.args;
    if (typeof x === "number") return squareRoot(site, x, call.shadows?.[0], result as number);
    const converted = operandAt(call, site, 0);
    return squareRoot(site, converted.value, converted, result as number);
  });
  model(
    Math,
    "pow",
    ({ args, shadows }, site) =>
      (result) =>
        power(site, args[0], shadows?.[0], args[1], shadows?.[1], result),
  );
  model(Math, "hypot", (call, site) => (result) => hypotOfAll(call, site, result as number));
  model(Math, "fround f16round", (call, site) => (result) => {
    const x = operandAt(call, site, 0);
    return x.value === result ? call.shadows?.[0] : roundedFrom(placeOf(site), result as number, x);
  });

  for (const name of ["floor", "ceil", "trunc", "round"] satisfies Rounding[]) {
    modelExact(name, (call, site, result) =>
      roundedToInteger(site, operandAt(call, site, 0), name as Rounding, result),
    );
  }
  modelExact("abs", absolute);
  modelExact("sign", signOf);
  modelExact("max", (call, site, result) => extreme(1, call, site, result));
  modelExact("min", (call, site, result) => extreme(-1, call, site, result));
  modelExact("imul clz32", ({ args, shadows }, site, result) => {
    const isOff = args.some((given, index) => truncated(site, given, shadows?.[index]) !== undefined);
    return isOff ? unfollowed(result, placeOf(site)) : undefined;
  });
  model(Math, "random", () => EXACT);

  model(Number, "isInteger", (call, site) => (result) => {
    const x = call.shadows?.[0] && operandAt(call, site, 0);
    if (x?.standing !== "followed" || !(Math.abs(x.value) < 2 ** 50)) return undefined;
    const isWhole = trueOrder(x, exact(round(x.value))) === 0;
    if (isWhole !== result) noteBranch(placeOf(site), result, isWhole, x);
    return undefined;
  });
}
