// An approximate inverse of a matrix A, with a proof that it is near enough to refine a solution.
//
// If A is too badly conditioned for doubles, their inverse X still makes the exact product X A better by nearly the 53
// bits of a double (Rump, 2009). So a matrix Q collects such inverses, until M = Q A has one that is good.
import {
  approximate,
  carry,
  fromDoubles,
  heightOf,
  planeAt,
  type Planes,
  product,
  transposedPlanes,
} from "../digits/planes.js";
import { PRODUCT_COST, spend, type Work } from "../digits/work.js";
import { type Doubles, doubles, exponentAbove, norm, transposedDoubles } from "../doubles/doubles.js";
import { eliminateReals } from "../doubles/eliminate.js";
import { addProducts } from "../doubles/product.js";

/** The inverse of A is about `x * q / 2 ** exponent`, and A is not singular. */
export interface Inverse {
  /** The identity, if it is missing. */
  readonly q: Planes | undefined;
  readonly x: Doubles;
  readonly exponent: number;
  /** The ∞-norm of the inverse of Q A is below `2 ** gain`. */
  readonly gain: number;
}

/** Whether ‖I - X M‖ ≤ 1/2 for the true matrix that `m` stands for, and `x` is good for a whole digit at each step. */
function isNearInverse(x: Doubles, m: Doubles): boolean {
  const size = m.rows;
  const defect = addProducts(doubles(size, size), x, transposedDoubles(m));
  for (let index = 0; index < size; index++) defect.values[index * (size + 1)] -= 1;
  // With ‖X‖ ‖M‖ ≤ 2^29, the roundings of this product hide at most 2^12 2^-53 2^29. As ‖M‖ ≥ 1/8, the error of M, which is
  // 2^-50 of its size and under 2^-69 in each of 2^12 elements of a row, hides less. That is far within a half.
  return norm(defect) + 2 ** -52 * norm(x) * norm(m) <= 2 ** -23;
}

/** `x` with a little added to its diagonal. A vast X can round to a singular one, and Q would then stay singular for good. */
function factorOf(x: Doubles, work: Work): Planes {
  const factor = fromDoubles(x, -1, work);
  const { values } = planeAt(factor, -1);
  for (let index = 0; index < x.rows; index++) values[index * (x.rows + 1)] += 1024;
  carry(factor);
  return factor;
}

/** An inverse of `a`; or `undefined` if `a` was cut too short for one, or `isSingular`, which is asked if doubles fail. */
export function inverseOf(a: Planes, isSingular: () => boolean): Inverse | undefined {
  const { rows: size, work } = a;
  let columnsOfA: Planes | undefined;
  let q: Planes | undefined;
  for (let m = a; ; m = product(q, (columnsOfA ??= transposedPlanes(a)))) {
    const exponent = m.byPlace.size === 0 ? 0 : heightOf(m);
    if (m.error > exponent - 70) return undefined;

    spend(work, size * size * (40 + 3 * size * PRODUCT_COST));
    const rounded = approximate(m, exponent);
    const x = eliminateReals(rounded).steps;
    // The inverse of M is (X M)^-1 X, whose norm is at most twice that of X; the slack above covers its roundings.
    if (isNearInverse(x, rounded)) return { q, x, exponent, gain: exponentAbove(norm(x)) + 1 - exponent };
    if (q === undefined && isSingular()) return undefined;

    // Any Q will do, so it may be cut short. No X shrinks a vector much, so digits far below 1 do not help.
    const factor = factorOf(x, work);
    q = q === undefined ? factor : { ...product(factor, transposedPlanes(q), -3), error: -Infinity };
  }
}
