// A quick proof that a matrix is singular, by p-adic lifting (Dixon, 1982).
//
// Elimination modulo a prime p names a column that seems to depend on those before it. Each step then adds to a remainder,
// which starts as that column, a combination of the earlier ones that makes it a multiple of p, and divides by p.
// - If a remainder comes round again after k steps, (p^k - 1) times it is a combination of the earlier columns, so the
//   first remainder is one too. That happens soon where the dependence is simple.
// - After k steps p^k divides every minor of full order in these columns. Beyond Hadamard's bound they are all zero.
import { shift } from "@binade/constraints/internal";
import {
  DIGIT_BITS,
  fromDoubles,
  type Planes,
  placesOf,
  planeAt,
  product,
  transposedPlanes,
} from "../digits/planes.js";
import { PRODUCT_COST, spend } from "../digits/work.js";
import { type Doubles, doubles } from "../doubles/doubles.js";
import { eliminate, type Field } from "../doubles/eliminate.js";
import { addProducts } from "../doubles/product.js";
import type { System } from "./system.js";

/** The greatest prime below 2^21, so that a residue is no greater than a digit. */
const PRIME = 2_097_143;
const PRIME_BITS = 20.99;

/** Enough steps for the remainders of a simple dependence to come round. */
const FEW_STEPS = 64;

const reduce = (x: number): number => x - PRIME * Math.round(x / PRIME);

/** By Fermat's little theorem. */
function reciprocal(x: number): number {
  let power = 1;
  for (let bit = 20; bit >= 0; bit--) power = reduce(reduce(power * power) * (((PRIME - 2) >> bit) & 1 ? x : 1));
  return power || 1;
}

const RESIDUES: Field = { reduce, reciprocal };

/** The residues of the elements, as integers whose last place is `lowest`. */
function residuesOf(a: Planes, lowest: number): Doubles {
  const residues = doubles(a.rows, a.columns);
  for (let place = lowest, unit = 1; place < 0; place++, unit = reduce(unit * 2 ** 20)) {
    a.byPlace.get(place)?.values.forEach((digit, index) => {
      residues.values[index] = reduce(residues.values[index] + digit * unit);
    });
  }
  return residues;
}

/** Adds the sum of the columns of `a`, each times its weight, to `sums`. */
function addColumns(sums: bigint[], a: Planes, weights: Doubles, lowest: number): void {
  const combination = product(fromDoubles(weights, 0, a.work), a);
  for (const place of placesOf(combination)) {
    const places = BigInt(DIGIT_BITS * (place - lowest));
    spend(a.work, sums.length * (100 - lowest));
    planeAt(combination, place).values.forEach((digit, row) => (sums[row] += shift(BigInt(digit), places)));
  }
}

/** Whether a column of `a` depends on those before it; or `undefined` if `mostSteps` do not tell. */
function hasDependentColumn(a: Planes, minorBits: number, mostSteps: number): boolean | undefined {
  const size = a.rows;
  const prime = BigInt(PRIME);
  const lowest = placesOf(a)[0] ?? 0;
  spend(a.work, size * size * (5 * a.byPlace.size + 2 * size * PRODUCT_COST) - lowest);
  const { steps: inverse, independent } = eliminate(residuesOf(a, lowest), RESIDUES);
  if (independent === size) return false;

  let remainder = new Array<bigint>(size).fill(0n);
  const column = doubles(1, size);
  column.values[independent] = 1;
  addColumns(remainder, a, column, lowest);

  let earlier = [...remainder];
  for (let step = 1; step <= mostSteps; step++) {
    const residues = doubles(
      1,
      size,
      Float64Array.from(remainder, (x) => reduce(-Number(x % prime))),
    );
    const { values } = addProducts(doubles(1, size), residues, inverse);
    addColumns(remainder, a, doubles(1, size, values.map(reduce).fill(0, independent)), lowest);
    if (remainder.some((x) => x % prime !== 0n)) return false;

    remainder = remainder.map((x) => x / prime);
    // These integers are those of the bound but for powers of two, which p does not divide.
    if (step * PRIME_BITS > minorBits || remainder.every((x, row) => x === earlier[row])) return true;
    if ((step & (step - 1)) === 0) earlier = [...remainder];
  }
  return undefined;
}

/** Whether the matrix is shown to be singular, given all its planes. A singular one fails only if the prime is unlucky. */
export function isProvedSingular({ minorBits }: System, a: Planes): boolean {
  // A simple dependence among the columns is seldom one among the rows, nor the other way round.
  const verdict = hasDependentColumn(a, minorBits, FEW_STEPS);
  return verdict ?? hasDependentColumn(transposedPlanes(a), minorBits, Infinity) === true;
}
