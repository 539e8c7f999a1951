// Stirling's series: ln Γ(z) = (z - 1/2) ln z - z + ln(2π) / 2 + Σ B(2k) / (2k (2k - 1) z^(2k - 1)). For real z > 0 the
// error is less than the first term left out. The terms fall to about exp(-2πz) before they rise.
import { type Ball, ceiling, minus, over, plus, point, shifted, times, UNIT, widen } from "../ball.js";
import { cached, type Constant } from "./cache.js";
import { lnBall } from "./ln.js";
import { piBall } from "./pi.js";

const halfLnTau = /* @__PURE__ */ cached((bits) => shifted(lnBall(shifted(piBall(bits), 1n), bits), -1n));

const coefficients: Constant[] = [];

/** It is replaced, never changed, so that an interruption cannot leave half of a step behind. */
let column: readonly bigint[] = [1n];

/** The recurrence of Brent and Harvey. The column of length k ends in the tangent number T(k): 1, 2, 16, 272, … */
function nextColumn(previous: readonly bigint[]): bigint[] {
  let entry = 0n;
  const entries = previous.map((above, row) => {
    const weight = BigInt(previous.length - row);
    return (entry = weight * above + (weight + 2n) * entry);
  });
  return [...entries, 2n * entry];
}

/** B(2k) / (2k (2k - 1)), which is ±T(k) / ((2k - 1) 4^k (4^k - 1)) for the tangent number T(k). */
function coefficient(k: number): Constant {
  while (coefficients.length < k) {
    if (column.length === coefficients.length) column = nextColumn(column);
    const tangent = column[coefficients.length];
    const twice = 2n * BigInt(column.length);
    const numerator = point(twice & 2n ? tangent : -tangent, -twice);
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
