// ln(m 2^k) = k ln 2 + 2 atanh(t), where m is within a factor of about √2 of 1, and t = (m - 1) / (m + 1). The series
// of atanh(t) / t gains 5 bits a term. An exact argument gives a small relative error, however near to 1 it is.
import { type Ball, ceiling, floorScaled, minus, over, plus, point, shifted, times, UNIT } from "../ball.js";
import { cached, type Constant } from "./cache.js";
import { series, type Step } from "./series.js";

/** The step of Σ z^k / (2k + 1), which is atanh(t) / t at z = t², and atan(t) / t at z = -t². */
export const oddReciprocals: Step = (term, k) => {
  const odd = 2n * k + 1n;
  return (term * (odd - 2n)) / odd;
};

/** ln(1 + u), for -1/2 ≤ u ≤ 1. */
function lnNearOne(u: Ball, bits: number): Ball {
  const t = over(u, plus(u, point(2n), bits), bits);
  return shifted(times(t, series(times(t, t, bits), oddReciprocals, bits), bits), 1n);
}

/** ln 2. */
export const ln2Ball: Constant = /* @__PURE__ */ cached((bits) => lnNearOne(UNIT, bits));

/** ln x, for x > 0. */
export function lnBall(x: Ball, bits: number): Ball {
  let k = ceiling(x);
  if (floorScaled(x, 8n - k) < 181n) k--; // 181 / 256 is about 1 / √2.
  const rest = lnNearOne(minus(shifted(x, -k), UNIT, bits), bits);
  return k === 0n ? rest : plus(times(point(k), ln2Ball(bits), bits), rest, bits);
}

/** ln 10. */
export const ln10Ball: Constant = /* @__PURE__ */ cached((bits) => lnBall(point(10n), bits));

/** ln(1 + u), for u > -1. */
export function ln1pBall(u: Ball, bits: number): Ball {
  return ceiling(u) < -1n ? lnNearOne(u, bits) : lnBall(plus(u, UNIT, bits), bits);
}
