// π by the Chudnovskys' series, summed exactly by binary splitting:
//
//   426880 √10005 / π = Σ (13591409 + 545140134 k) Π(j ≤ k) -(6j - 5)(2j - 1)(6j - 1) / (j³ 640320³ / 24)
//
// The terms alternate and fall, and term k is under 41 (k + 1) 2^(-47k) of the first, which bounds the tail.
import { type Ball, ceiling, over, point, root, times, trim, widen } from "../ball.js";
import { cached, type Constant } from "./cache.js";

/** Over a run of terms, the product of their ratios is `p / q` and their sum is `t / q`. */
interface Run {
  readonly p: bigint;
  readonly q: bigint;
  readonly t: bigint;
}

function sumTerms(from: bigint, to: bigint): Run {
  if (to - from === 1n) {
    const p = from === 0n ? 1n : -(6n * from - 5n) * (2n * from - 1n) * (6n * from - 1n);
    const q = from === 0n ? 1n : (from * 640320n) ** 3n / 24n;
    return { p, q, t: p * (13591409n + 545140134n * from) };
  }
  const middle = (from + to) >> 1n;
  const left = sumTerms(from, middle);
  const right = sumTerms(middle, to);
  return { p: left.p * right.p, q: left.q * right.q, t: left.t * right.q + left.p * right.t };
}

function computePi(bits: number): Ball {
  const { q, t } = sumTerms(0n, BigInt(Math.ceil(bits / 47) + 1));
  const sum = widen(point(t), ceiling(point(t)) - BigInt(bits), bits);
  const numerator = times(trim(point(426880n * q), bits), root(point(10005n), bits), bits);
  return over(numerator, sum, bits);
}

/** π. */
export const piBall: Constant = /* @__PURE__ */ cached(computePi);
