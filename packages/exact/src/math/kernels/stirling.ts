// Stirling's series: ln Γ(z) = (z - 1/2) ln z - z + ln(2π) / 2 + Σ B(2k) / (2k (2k - 1) z^(2k - 1)). For real z > 0 the
// error is less than the first term left out. The terms fall to about exp(-2πz) before they rise.
import { type Ball, ceiling, minus, over, plus, point, shifted, times, UNIT, widen } from "../ball.js";
import { cached, type Constant } from "./cache.js";
import { lnBall } from "./ln.js";
import { piBall } from "./pi.js";

const halfLnTau = /* @__PURE__ */ cached((bits) => shifted(lnBall(shifted(piBall(bits), 1n), bits), -1n));

const coefficients: Constant[] = [];
const column: bigint[] = [];

/** The next of 1, 2, 16, 272, …, by the recurrence of Brent and Harvey, a column at a time. */
function nextTangentNumber(): bigint {
  let entry = 0n;
  for (let row = 0; row < column.length; row++) {
    const weight = BigInt(column.length - row);
    entry = column[row] = weight * column[row] + (weight + 2n) * entry;
  }
  column.push(column.length === 0 ? 1n : 2n * entry);
  return column[column.length - 1];
}

/** B(2k) / (2k (2k - 1)), which is ±T(k) / ((2k - 1) 4^k (4^k - 1)) for the tangent number T(k). */
function coefficient(k: number): Constant {
  while (coefficients.length < k) {
    const twice = 2n * BigInt(coefficients.length + 1);
    const numerator = point(twice & 2n ? nextTangentNumber() : -nextTangentNumber(), -twice);
    const denominator = point((twice - 1n) * ((1n << twice) - 1n));
    coefficients.push(cached((bits) => over(numerator, denominator, bits)));
  }
  return coefficients[k - 1];
}

/** Where `stirling` starts. Anything over `bits / 9` would converge, but n coefficients take n² long steps. */
export function leastForStirling(bits: number): number {
  return bits < 1000 ? bits >> 2 : bits;
}

/** ln Γ(z), for z ≥ `leastForStirling(bits)`. */
export function stirling(z: Ball, bits: number): Ball {
  const leading = minus(times(minus(z, point(1n, -1n), bits), lnBall(z, bits), bits), z, bits);
  let sum = plus(leading, halfLnTau(bits), bits);
  const negligible = ceiling(sum) - BigInt(bits);

  let power = over(UNIT, z, bits);
  const inverseSquare = times(power, power, bits);
  for (let k = 1; ; k++) {
    const term = times(coefficient(k)(bits), power, bits);
    if (ceiling(term) <= negligible) return widen(sum, negligible, bits);
    sum = plus(sum, term, bits);
    power = times(power, inverseSquare, bits);
  }
}
