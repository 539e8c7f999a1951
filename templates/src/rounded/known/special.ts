// What is known of the error and gamma functions. See landmarks.ts.
import { isInteger, isSpecial } from "../../main/classify.js";
import { fromNumber, isFinite, isInfinite, isZero, le, neg, toNumber } from "../../shared/backend/index.js";
import { ONE, TWO } from "../../shared/limits.js";
import { mul } from "../backend.js";
import { exactResult } from "./exactness.js";
import { type Known, nearLimit, outOfRange, type Unary } from "./landmarks.js";
import * as powers from "./powers.js";

export const erf: Unary = (nearest, rounding, x) => (isZero(x) ? nearest : nearLimit(nearest, rounding, x, ONE));

/** It passes through 1 and underflows as e^-x does. */
export const erfc: Unary = (nearest, rounding, x) =>
  nearLimit(nearest, rounding, x, TWO) ?? powers.exp(nearest, rounding, neg(x));

export const gamma: Unary = (nearest, rounding, x) => {
  if (isSpecial(x)) return nearest;
  if (isSpecial(nearest) || !isInteger(x)) return outOfRange(nearest, rounding);
  let factorial: Known = ONE;
  for (let n = 2; n < toNumber(x) && factorial !== undefined; n++) {
    factorial = exactResult(mul, factorial, fromNumber(n));
  }
  return factorial;
};

/** Its poles and exact zeros are the integers up to 2. */
export const lnGamma: Unary = (nearest, rounding, x) => {
  if (!isFinite(x) || (isInteger(x) && le(x, TWO))) return nearest;
  return isInfinite(nearest) ? outOfRange(nearest, rounding) : undefined;
};
